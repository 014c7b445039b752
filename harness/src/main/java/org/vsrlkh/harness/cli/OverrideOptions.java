package org.vsrlkh.harness.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.experiment.config.Overrides;
import picocli.CommandLine.Option;

/** The options of {@code run} that change the experiment. They are checked as its file is. */
final class OverrideOptions {
  private final Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--profile", paramLabel = "P", description = "a profile, such as quick or paper")
  String profile = "";

  @Option(
      names = "--instances",
      split = ",",
      paramLabel = "NAME",
      description = "these instances in place of the file's")
  List<String> instances = new ArrayList<>();

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "LABEL",
      description = "these variants in place of the file's")
  List<String> variants = new ArrayList<>();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "one more option for sbatch, as in --sbatch=--partition=long")
  List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "another name for the results' folder")
  void name(String value) {
    settings.put("name", value);
  }

  @Option(names = "--runs", paramLabel = "N", description = "runs of each variant on each instance")
  void runs(String value) {
    settings.put("runs", value);
  }

  @Option(names = "--seed", paramLabel = "N", description = "the first seed")
  void seed(String value) {
    settings.put("seed", value);
  }

  @Option(names = "--protocol", paramLabel = "P", description = "independent or chained")
  void protocol(String value) {
    settings.put("protocol", value);
  }

  @Option(
      names = "--max-trials",
      paramLabel = "LIMIT",
      description = "a number, a multiple of the cities such as n/10, or none")
  void maxTrials(String value) {
    settings.put("max_trials", value);
  }

  @Option(names = "--time-limit", paramLabel = "LIMIT", description = "likewise, in CPU seconds")
  void timeLimit(String value) {
    settings.put("time_limit", value);
  }

  @Option(names = "--work-limit", paramLabel = "LIMIT", description = "likewise, in search steps")
  void workLimit(String value) {
    settings.put("work_limit", value);
  }

  Overrides toOverrides() {
    return new Overrides(profile, settings, instances, variants, sbatch);
  }
}
