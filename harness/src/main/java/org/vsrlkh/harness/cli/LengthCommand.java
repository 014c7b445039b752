package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.solve.session.Problems;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.TourFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh length}. */
@Command(
    name = "length",
    description = "Check a tour and print its length.",
    footer = {"", "Example:", "  vsrlkh length berlin52 best.tour"})
final class LengthCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = SolveCommand.PROBLEM_HELP)
  private String problem;

  @Parameters(index = "1", paramLabel = "TOUR", description = "A TSPLIB tour, or a list of ids.")
  private Path tour;

  @Option(names = "--scale", paramLabel = "FACTOR", description = "The scale that solve was given.")
  private @Nullable Double scale;

  @Override
  public void run() {
    Instance instance = Instance.resolve(problem, Path.of(""));
    ProblemFile file =
        Problems.load(
            scale == null ? instance : instance.withScale(scale), spec.commandLine().getErr());
    long length = file.problem().tourLength(TourFile.read(tour, file));
    spec.commandLine().getOut().println(file.inFileUnits(length).toPlainString());
  }
}
