package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.catalog.Instance;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem that a command works on. */
final class ProblemArgument {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A TSPLIB name such as u1060, a TSPLIB file, or a list of points such as CSV.")
  private String problem;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiply coordinates or weights before distances are rounded.")
  private @Nullable Double scale;

  Instance instance() {
    Instance instance = Instance.resolve(problem, Path.of(""));
    return scale == null ? instance : instance.withScale(scale);
  }
}
