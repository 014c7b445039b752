package org.vsrlkh.harness.experiment.yaml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.NonPrintableStyle;

/** Writes maps, lists and single values as YAML. */
public final class YamlText {
  private YamlText() {}

  /** Returns the text of a document. */
  public static String of(Map<String, Object> document) {
    DumpSettings settings =
        DumpSettings.builder()
            .setNonPrintableStyle(NonPrintableStyle.ESCAPE)
            .setDereferenceAliases(true)
            .setSplitLines(false)
            .build();
    return new Dump(settings).dumpToString(document);
  }

  /** Returns a node as maps, lists and single values. */
  public static Object plain(YamlNode node) {
    if (node.isMap()) {
      return plain(node.entries());
    }
    return node.isList() ? node.items().stream().map(YamlText::plain).toList() : value(node.text());
  }

  /** Returns entries as maps, lists and single values. */
  public static Map<String, Object> plain(Map<String, YamlNode> entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    entries.forEach((key, value) -> map.put(key, plain(value)));
    return map;
  }

  /** Returns the value that is written as this very text, without needless quotes. */
  public static Object value(String text) {
    if (text.matches("0|-?[1-9]\\d{0,17}")) {
      return Long.valueOf(text);
    }
    if (text.matches("-?\\d+\\.\\d+") && Double.valueOf(text).toString().equals(text)) {
      return Double.valueOf(text);
    }
    return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
  }
}
