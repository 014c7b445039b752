package org.vsrlkh.harness.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code solve} that set the solver's parameters. The solver checks the values. */
final class SearchOptions {
  @Option(
      names = "--variant",
      paramLabel = "V",
      completionCandidates = VariantNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: vsr.")
  private @Nullable String variant;

  @Option(names = "--seed", paramLabel = "N", description = "The first run's seed. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--max-trials",
      paramLabel = "N",
      description = "The most trials a run. Default: the number of cities.")
  private @Nullable String maxTrials;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "The most search steps a run: a limit that repeats exactly.")
  private @Nullable String workLimit;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set one of the parameters below. May be repeated.")
  private List<String> settings = new ArrayList<>();

  Options options() {
    Options options = Options.defaults();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--set", "expected KEY=VALUE, not '" + setting + "'");
      }
      options = with(options, "--set", parts[0].strip().replace('-', '_'), parts[1]);
    }
    options = with(options, "--variant", "variant", variant);
    options = with(options, "--seed", "seed", seed);
    options = with(options, "--max-trials", "max_trials", maxTrials);
    return with(options, "--work-limit", "work_limit", workLimit);
  }

  private static Options with(Options options, String option, String key, @Nullable String text) {
    try {
      return text == null ? options : options.withText(key, text);
    } catch (IllegalArgumentException e) {
      String hint =
          Parameter.named(key).isPresent()
              ? ""
              : Spelling.hint(key, Parameter.all().stream().map(Parameter::key).toList());
      throw new InputException(option, e.getMessage() + hint);
    }
  }

  /** The variants, for the help and for completion. */
  static final class VariantNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Variant.values()).map(Variant::toString).iterator();
    }
  }

  /** Lists the solver's parameters in a command's help. */
  static void listParameters(CommandSpec command) {
    List<String> footer = new ArrayList<>(List.of("", "Parameters for --set, with defaults:"));
    for (Parameter<?> parameter : Parameter.all()) {
      Object preset = parameter.defaultValue().orElse(null);
      footer.add("  " + parameter.key() + (preset == null ? "" : "=" + preset));
      footer.add("      " + parameter.description().replace("%", "%%"));
    }
    footer.addAll(List.of(command.usageMessage().footer()));
    command.usageMessage().footer(footer.toArray(new String[0]));
  }
}
