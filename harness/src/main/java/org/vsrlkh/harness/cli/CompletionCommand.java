package org.vsrlkh.harness.cli;

import java.io.PrintWriter;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code vsrlkh completion}. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(vsrlkh completion)"})
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    CommandLine all = ((Main) spec.root().userObject()).commandLine(Main.COMMANDS);
    PrintWriter out = spec.commandLine().getOut();
    out.print(AutoComplete.bash(all.getCommandName(), all));
  }
}
