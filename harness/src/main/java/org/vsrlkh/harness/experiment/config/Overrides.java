package org.vsrlkh.harness.experiment.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vsrlkh.harness.experiment.results.PathMask;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/**
 * What the command line changes in an experiment.
 *
 * @param profile the profile; empty for the file's default
 * @param settings single values by their keys in the file, such as {@code runs}
 * @param instances the instances in place of the file's; empty keeps those
 * @param variants the variants in place of the file's; empty keeps those
 * @param sbatch more options for sbatch
 */
public record Overrides(
    String profile,
    Map<String, String> settings,
    List<String> instances,
    List<String> variants,
    List<String> sbatch) {

  /** Returns a choice of profile that changes nothing else. */
  public static Overrides ofProfile(String profile) {
    return new Overrides(profile, Map.of(), List.of(), List.of(), List.of());
  }

  Map<String, YamlNode> settingNodes() {
    Map<String, YamlNode> nodes = new LinkedHashMap<>();
    settings.forEach(
        (key, text) -> nodes.put(key, YamlNode.of("--" + key.replace('_', '-'), text)));
    return nodes;
  }

  static List<YamlNode> nodes(String option, List<String> values) {
    return values.stream().map(value -> YamlNode.of(option, value)).toList();
  }

  /** A profile's note may no longer hold after an override, so the results say what changed. */
  String note() {
    Map<String, String> changes = new LinkedHashMap<>(settings);
    changes.remove("name");
    changes.put("instances", PathMask.inside(Path.of("")).text(String.join(" ", instances)));
    changes.put("variants", String.join(", ", variants));
    changes.values().removeIf(String::isEmpty);
    return changes.isEmpty()
        ? ""
        : changes.entrySet().stream()
            .map(change -> change.getKey() + " " + change.getValue())
            .collect(Collectors.joining("; ", "Changed on the command line: ", "."));
  }
}
