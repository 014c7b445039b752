package org.vsrlkh.harness.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.vsrlkh.harness.catalog.BuildInfo;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code vsrlkh} command. */
@Command(
    name = "vsrlkh",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  /** The subcommands, in the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          // one a line
          ReportCommand.class, LengthCommand.class);

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), args));
  }

  /** Runs a command in this JVM and returns its status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    for (Class<?> command : commandsFor(args)) {
      line.addSubcommand(command);
    }
    line.setOut(out).setErr(err);
    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setParameterExceptionHandler(Main::badUsage).setExecutionExceptionHandler(Main::failure);
    int status = line.execute(args);
    out.flush();
    err.flush();
    return status;
  }

  /** Inspecting a command takes longer than a small solve, so only the one called is set up. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int badUsage(ParameterException e, String[] args) {
    CommandLine line = e.getCommandLine();
    String hint = "";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      hint =
          Spelling.hint(
              unmatched.getUnmatched().get(0),
              unmatched.isUnknownOption()
                  ? line.getCommandSpec().optionsMap().keySet()
                  : line.getSubcommands().keySet());
    }
    line.getErr().println("vsrlkh: " + e.getMessage() + hint);
    line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failure(Exception e, CommandLine line, ParseResult parsed) throws Exception {
    if (!(e instanceof InputException || e instanceof UncheckedIOException)) {
      throw e;
    }
    line.getErr().println("vsrlkh: " + e.getMessage());
    return e instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }

  /** The text of {@code --version}. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "vsrlkh " + BuildInfo.version() + " (commit " + BuildInfo.commit() + ")"
      };
    }
  }
}
