package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import org.vsrlkh.harness.experiment.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh report}. */
@Command(
    name = "report",
    description = "Make an experiment's tables, charts and report.html again, without solving.")
final class ReportCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR/NAME", description = "the folder that holds runs.csv")
  Path folder;

  @Override
  public void run() {
    Reports.rebuild(folder, spec.commandLine().getOut());
  }
}
