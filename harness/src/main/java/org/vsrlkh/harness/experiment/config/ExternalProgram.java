package org.vsrlkh.harness.experiment.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;

/**
 * A program that is called like LKH: a parameter file in, a tour out.
 *
 * @param path its absolute path
 * @param checksum the SHA-256 of its file
 * @param par the lines of the parameter file besides those that the harness writes
 * @param timeout the seconds after which a run counts as hung, if the experiment gives them
 */
public record ExternalProgram(
    String path, String checksum, Map<String, String> par, @Nullable Double timeout) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");
  private static final String RUNS = "RUNS";
  private static final List<String> RESERVED =
      List.of("PROBLEM_FILE", "TOUR_FILE", RUNS, "SEED", "OPTIMUM", "MAX_TRIALS", "TIME_LIMIT");

  static ExternalProgram read(YamlNode variant, Context context) {
    YamlNode node = variant.get("external");
    String name = expand(node, context.environment());
    Path file = context.folder().resolve(name).toAbsolutePath().normalize();
    // A relative path in a variable was typed in the working directory, not beside the file.
    if (node.word().startsWith("${")) {
      file = Path.of(name).toAbsolutePath().normalize();
    }
    if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
      throw node.error(file + (Files.exists(file) ? " is not executable" : ": no such program"));
    }
    return new ExternalProgram(
        file.toString(),
        Instance.ofFile(file).checksum(),
        par(variant.find("par").map(YamlNode::entries).orElse(Map.of())),
        variant.find("timeout").map(YamlNode::seconds).orElse(null));
  }

  /**
   * Returns the program as it is called for a whole chain. Where a time limit may end a run, only a
   * line for each trial shows how many it made; elsewhere those lines would just slow it down.
   */
  public ExternalProgram forChain(int runs, boolean hasTimeLimit) {
    Map<String, String> lines = new TreeMap<>(par);
    lines.put(RUNS, Integer.toString(runs));
    if (hasTimeLimit) {
      lines.putIfAbsent("TRACE_LEVEL", "2");
    }
    return new ExternalProgram(path, checksum, lines, timeout);
  }

  /** Returns the runs that one call makes. */
  public int runs() {
    return Integer.parseInt(par.getOrDefault(RUNS, "1"));
  }

  /** Starts from our solver's moves, which are not LKH's defaults, so that the two compare. */
  private static Map<String, String> par(Map<String, YamlNode> given) {
    Map<String, String> par = new TreeMap<>();
    for (Parameter<Integer> move :
        List.of(Parameter.MOVE_TYPE, Parameter.PATCHING_C, Parameter.PATCHING_A)) {
      par.put(move.key().toUpperCase(Locale.ROOT), Options.defaults().get(move).toString());
    }
    given.forEach(
        (written, value) -> {
          String key = written.toUpperCase(Locale.ROOT);
          if (!key.matches("[A-Z][A-Z0-9_]*")) {
            throw value.error("'" + written + "' cannot be a keyword of a parameter file");
          }
          if (RESERVED.contains(key)) {
            throw value.error(key + " is written from the experiment's own settings");
          }
          par.put(key, value.word());
        });
    return par;
  }

  private static String expand(YamlNode node, Map<String, String> environment) {
    String text =
        VARIABLE
            .matcher(node.word())
            .replaceAll(
                variable -> {
                  String value = environment.getOrDefault(variable.group(1), "");
                  if (value.isEmpty()) {
                    throw node.error(
                        "set the environment variable "
                            + variable.group(1)
                            + " to the program's path");
                  }
                  return Matcher.quoteReplacement(value);
                });
    // make leaves the tilde of LKH=~/x as it is.
    return text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
  }
}
