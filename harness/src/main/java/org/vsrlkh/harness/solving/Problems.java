package org.vsrlkh.harness.solving;

import java.io.PrintWriter;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.io.ProblemFile;

/** Reads problems for a user who is watching. */
public final class Problems {
  private Problems() {}

  /** Reads a problem, and tells the user whatever was assumed or passed over. */
  public static ProblemFile load(Instance instance, PrintWriter err) {
    ProblemFile file = instance.load();
    for (String warning : file.warnings()) {
      err.println("warning: " + warning);
    }
    if (!file.interpretation().isEmpty()) {
      err.println("Read " + file.problem().size() + " points: " + file.interpretation() + ".");
    }
    return file;
  }
}
