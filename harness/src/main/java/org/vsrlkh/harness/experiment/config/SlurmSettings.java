package org.vsrlkh.harness.experiment.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/**
 * An experiment's {@code slurm} section.
 *
 * @param options the options for sbatch: partition, account, time and any others
 * @param timeSeconds the time that a task may take; 0 if unknown or unlimited
 * @param memoryMegabytes the memory of a task; 0 to follow the instances
 * @param packSeconds the estimated time up to which runs share a task
 * @param maxParallel the most tasks of an array that run at once; 0 for no limit
 * @param java the java command on the nodes; empty for this JVM's
 * @param setup shell lines that a task runs first
 */
public record SlurmSettings(
    List<String> options,
    long timeSeconds,
    long memoryMegabytes,
    double packSeconds,
    int maxParallel,
    String java,
    List<String> setup) {

  private static final List<String> KEYS =
      List.of(
          "partition",
          "account",
          "time",
          "memory",
          "options",
          "pack_seconds",
          "max_parallel",
          "java",
          "setup");

  /** The harness finds its tasks and their logs by these. */
  private static final Pattern RESERVED =
      Pattern.compile("--(array|job-name|output|error|chdir|wrap|wait|clusters?|test-only)(=.*)?");

  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(?:([MGT])(?:I?B)?)?");
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,6})-)?(\\d{1,6}(?::\\d\\d?){0,2})");

  /** Parses a size such as {@code 500M} or {@code 4G}; a bare number is in megabytes. */
  public static long megabytes(YamlNode node) {
    Matcher size = SIZE.matcher(node.word().toUpperCase(Locale.ROOT));
    if (!size.matches() || Double.parseDouble(size.group(1)) == 0) {
      throw node.error("expected a size such as 500M or 4G, not '" + node.text() + "'");
    }
    int shift = size.group(2) == null ? 0 : 10 * "MGT".indexOf(size.group(2));
    return (long) Math.ceil(Math.scalb(Double.parseDouble(size.group(1)), shift));
  }

  static SlurmSettings read(YamlNode section, List<YamlNode> moreOptions) {
    section.allowKeys(KEYS);
    List<String> options = new ArrayList<>();
    for (String key : List.of("partition", "account", "time")) {
      section.find(key).ifPresent(value -> options.add("--" + key + "=" + value.word()));
    }
    items(section, "options").forEach(option -> options.add(option(option)));
    moreOptions.forEach(option -> options.add(option(option)));
    long time = section.find("time").map(SlurmSettings::seconds).orElse(0L);
    // Estimates are rough, so a packed task is planned to use a quarter of its time.
    double pack = time > 0 ? Math.min(1800, time / 4.0) : 900;
    return new SlurmSettings(
        options,
        time,
        section.find("memory").map(SlurmSettings::megabytes).orElse(0L),
        section.find("pack_seconds").map(YamlNode::positive).orElse(pack),
        section.find("max_parallel").map(node -> node.count(1_000_000)).orElse(0),
        section.find("java").map(YamlNode::word).orElse(""),
        items(section, "setup").stream().map(YamlNode::text).toList());
  }

  private static List<YamlNode> items(YamlNode section, String key) {
    return section.find(key).map(YamlNode::items).orElse(List.of());
  }

  private static String option(YamlNode node) {
    String option = node.word();
    if (!option.matches("--[a-z][a-z0-9-]*(=.*)?")) {
      throw node.error(
          "write each option of sbatch as --name or --name=value, not '" + option + "'");
    }
    if (RESERVED.matcher(option).matches()) {
      throw node.error("'" + option + "' would hide the tasks or their logs from vsrlkh");
    }
    return option;
  }

  /** As in sbatch(1): after days come hours; without days, minutes lead unless there are three. */
  private static long seconds(YamlNode node) {
    Matcher time = TIME.matcher(node.word());
    if (!time.matches()) {
      throw node.error(
          "expected minutes, hours:minutes:seconds or days-hours, not '" + node.text() + "'");
    }
    String[] parts = time.group(2).split(":", -1);
    long seconds = time.group(1) == null ? 0 : 86_400 * Long.parseLong(time.group(1));
    long unit = time.group(1) != null || parts.length == 3 ? 3600 : 60;
    for (String part : parts) {
      seconds += unit * Long.parseLong(part);
      unit /= 60;
    }
    return seconds;
  }
}
