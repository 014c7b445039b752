package org.vsrlkh.harness.experiment.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.catalog.Reading;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.harness.experiment.yaml.YamlText;

/** The keys of an instance that say how it is read. */
final class InstanceReading {
  static final List<String> KEYS = List.of("scale");

  private InstanceReading() {}

  static Reading in(Map<String, YamlNode> settings) {
    YamlNode scale = settings.get("scale");
    return new Reading(scale == null ? null : scale.positive());
  }

  static Map<String, Object> fields(Reading reading) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (reading.scale() != null) {
      fields.put("scale", YamlText.value(ResolvedYaml.plain(reading.scale())));
    }
    return fields;
  }
}
