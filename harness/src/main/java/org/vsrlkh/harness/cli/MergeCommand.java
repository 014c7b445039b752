package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vsrlkh.harness.experiment.steps.Console;
import org.vsrlkh.harness.experiment.steps.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh merge}. */
@Command(name = "merge", description = "Join the results of several machines, and report them.")
final class MergeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "SOURCE", description = "an output directory to add")
  List<Path> sources;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "the directory to add them to (default: ${DEFAULT-VALUE})")
  Path out = Path.of(RunCommand.DEFAULT_OUT);

  @Override
  public Integer call() {
    Console console = new Console(spec.commandLine().getOut(), spec.commandLine().getErr());
    return Merge.into(out, sources, console) ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
