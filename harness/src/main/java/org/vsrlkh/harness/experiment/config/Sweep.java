package org.vsrlkh.harness.experiment.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/** Expands a sweep into the settings of its points. */
final class Sweep {
  static final List<String> KEYS = List.of("variant", "mode", "parameters");

  private static final int MOST_POINTS = 10_000;
  private static final String GRID = "grid";

  private Sweep() {}

  static List<Map<String, YamlNode>> points(
      YamlNode sweep, List<String> names, UnaryOperator<String> keyOfName) {
    YamlNode parameters = sweep.get("parameters");
    parameters.allowKeys(names);
    if (parameters.entries().isEmpty()) {
      throw parameters.error("the sweep has no parameters");
    }
    boolean grid =
        sweep
            .find("mode")
            .map(mode -> mode.choice("mode", List.of("one_at_a_time", GRID)).equals(GRID))
            .orElse(false);
    List<Map<String, YamlNode>> origin = List.of(Map.of());
    List<Map<String, YamlNode>> points = new ArrayList<>(grid ? origin : List.of());
    for (Map.Entry<String, YamlNode> axis : parameters.entries().entrySet()) {
      List<Map<String, YamlNode>> along =
          along(grid ? points : origin, keyOfName.apply(axis.getKey()), axis.getValue());
      if (grid) {
        points.clear();
      }
      points.addAll(along);
    }
    return points;
  }

  private static List<Map<String, YamlNode>> along(
      List<Map<String, YamlNode>> starts, String key, YamlNode values) {
    if (values.items().isEmpty()) {
      throw values.error(VariantEntry.withoutPrefix(key) + " has no values");
    }
    if ((long) starts.size() * values.items().size() > MOST_POINTS) {
      throw values.error("the sweep has more than " + MOST_POINTS + " points");
    }
    List<Map<String, YamlNode>> points = new ArrayList<>();
    for (Map<String, YamlNode> start : starts) {
      for (YamlNode value : values.items()) {
        Map<String, YamlNode> point = new LinkedHashMap<>(start);
        point.put(key, value);
        points.add(point);
      }
    }
    return points;
  }
}
