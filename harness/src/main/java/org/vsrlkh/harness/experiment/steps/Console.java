package org.vsrlkh.harness.experiment.steps;

import java.io.PrintWriter;

/**
 * Where a command speaks.
 *
 * @param out results
 * @param err progress and warnings
 */
public record Console(PrintWriter out, PrintWriter err) {
  void warn(String message) {
    err.println("Warning: " + message);
  }

  /** The launcher sets the property, since Java cannot tell this of standard error. */
  boolean isTerminal() {
    return Boolean.getBoolean("vsrlkh.terminal");
  }
}
