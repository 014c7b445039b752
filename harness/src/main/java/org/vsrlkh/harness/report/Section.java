package org.vsrlkh.harness.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;

/** A part of a report section, whose faults name its file and line. */
record Section(String file, Node node) {
  static Section parse(String file, String text) {
    try {
      return new Section(
          file,
          new Compose(LoadSettings.builder().build())
              .composeString(text)
              .orElseThrow(() -> new InputException(file, "the file is empty")));
    } catch (YamlEngineException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  InputException error(String reason) {
    return new InputException(
        file, node.getStartMark().map(m -> m.getLine() + 1).orElse(0), reason);
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  Map<String, Section> entries() {
    if (!(node instanceof MappingNode map)) {
      throw error("expected keys with values");
    }
    Map<String, Section> entries = new LinkedHashMap<>();
    for (NodeTuple entry : map.getValue()) {
      entries.put(
          new Section(file, entry.getKeyNode()).text(), new Section(file, entry.getValueNode()));
    }
    return entries;
  }

  void allowKeys(String... keys) {
    List<String> valid = List.of(keys);
    entries()
        .forEach(
            (key, value) -> {
              if (!valid.contains(key)) {
                throw value.error("unknown key '" + key + "'" + Spelling.hint(key, valid));
              }
            });
  }

  Optional<Section> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  Section get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  /** Takes a lone value for a list of one. */
  List<Section> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Section(file, item)).toList()
        : List.of(this);
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error("expected a single value");
    }
    return scalar.getValue();
  }

  double number() {
    try {
      return Double.parseDouble(text());
    } catch (NumberFormatException e) {
      throw error("expected a number, not '" + text() + "'");
    }
  }

  boolean flag() {
    if (!List.of("true", "false").contains(text())) {
      throw error("expected true or false, not '" + text() + "'");
    }
    return text().equals("true");
  }
}
