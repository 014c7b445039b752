package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import org.vsrlkh.harness.experiment.steps.Console;
import org.vsrlkh.harness.experiment.steps.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh status}. */
@Command(name = "status", description = "Show how far an experiment has come.")
final class StatusCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR/NAME", description = "such as results/local/table2")
  Path folder;

  @Override
  public void run() {
    Status.print(folder, new Console(spec.commandLine().getOut(), spec.commandLine().getErr()));
  }
}
