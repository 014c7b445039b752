package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import org.vsrlkh.harness.solving.Problems;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.TourFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh length}. */
@Command(
    name = "length",
    description = "Check a tour and print its length.",
    footer = {"", "Example:", "  vsrlkh length berlin52 best.tour"})
final class LengthCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ProblemArgument problem;

  @Parameters(index = "1", paramLabel = "TOUR", description = "A TSPLIB tour, or a list of ids.")
  private Path tour;

  @Override
  public void run() {
    ProblemFile file = Problems.load(problem.instance(), spec.commandLine().getErr());
    long length = file.problem().tourLength(TourFile.read(tour, file));
    spec.commandLine().getOut().println(file.inFileUnits(length).toPlainString());
  }
}
