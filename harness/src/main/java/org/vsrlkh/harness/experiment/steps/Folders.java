package org.vsrlkh.harness.experiment.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import org.vsrlkh.harness.experiment.results.ResultsFolder;

/** Finds the way about an output directory. */
final class Folders {
  private Folders() {}

  /** Returns the output directory that holds an experiment's folder, and so its store. */
  static Path outOf(Path folder) {
    return folder.resolve("..").normalize();
  }

  static String nameOf(Path folder) {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  static boolean hasResults(Path folder) {
    return Files.exists(folder.resolve(ResultsFolder.MANIFEST));
  }
}
