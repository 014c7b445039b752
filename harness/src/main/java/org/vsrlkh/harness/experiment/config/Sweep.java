package org.vsrlkh.harness.experiment.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/** Expands a sweep into the settings of its points. */
final class Sweep {
  private static final int MOST_POINTS = 10_000;
  private static final String GRID = "grid";

  private Sweep() {}

  static List<Map<String, YamlNode>> points(YamlNode sweep) {
    sweep.allowKeys(List.of("variant", "mode", "parameters"));
    YamlNode parameters = sweep.get("parameters");
    parameters.allowKeys(VariantList.PARAMETERS);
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
          along(grid ? points : origin, axis.getKey(), axis.getValue());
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
      throw values.error(key + " has no values");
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
