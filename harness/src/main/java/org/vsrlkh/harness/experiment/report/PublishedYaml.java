package org.vsrlkh.harness.experiment.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.harness.experiment.analysis.Summary;
import org.vsrlkh.harness.experiment.report.kind.Published;
import org.vsrlkh.harness.experiment.report.table.Text;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.results.Manifest;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.harness.experiment.yaml.YamlText;
import org.vsrlkh.options.Protocol;

/**
 * Published cells as they stand in a resolved configuration. They are copied there, so that a
 * report stays what it was when the published folder is replaced.
 */
public final class PublishedYaml {
  private PublishedYaml() {}

  /** Returns the value of the key {@code published} for these results. */
  public static Map<String, Object> of(ExperimentResults results) {
    Summary summary = new Summary(results);
    Manifest manifest = results.manifest();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("folder", manifest.name());
    fields.put("search_version", manifest.searchVersion());
    fields.put("commit", manifest.provenance().getOrDefault(Manifest.COMMIT, "unknown"));
    fields.put("cpu", String.join("; ", Cautions.processors(summary)));
    fields.put(
        "cells",
        summary.cells().stream()
            .filter(cell -> cell.finished() > 0)
            .map(PublishedYaml::fields)
            .toList());
    return fields;
  }

  static Published parse(YamlNode node) {
    return new Published(
        node.get("folder").word(),
        count(node, "search_version"),
        node.get("commit").text(),
        node.get("cpu").text(),
        node.get("cells").items().stream().map(PublishedYaml::entry).toList());
  }

  private static Map<String, Object> fields(Cell cell) {
    Figures figures = Objects.requireNonNull(cell.figures());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("instance", cell.instance().name());
    fields.put("variant", cell.variant().label());
    fields.put("protocol", cell.variant().protocol().toString());
    fields.put("limits", words(cell.runs().get(0).limits()));
    fields.put("lacking", cell.missing() + cell.failed());
    fields.put("reported", cell.reported());
    fields.put("reference", figures.reference());
    fields.put("runs", figures.runs());
    fields.put("successes", figures.successes());
    fields.put("capped", figures.capped());
    fields.put("best", figures.best());
    fields.put("average", number(figures.average()));
    fields.put("worst", figures.worst());
    fields.put("preprocess_seconds", number(figures.preprocessSeconds()));
    fields.put("search_seconds", number(figures.searchSeconds()));
    fields.put("trials", number(figures.trials()));
    return fields;
  }

  private static Published.Entry entry(YamlNode node) {
    return new Published.Entry(
        node.get("instance").text(),
        node.get("variant").text(),
        node.get("protocol").choice("protocol", List.of(Protocol.values())),
        node.get("limits").text(),
        count(node, "lacking"),
        count(node, "reported"),
        new Figures(
            whole(node.get("reference")),
            count(node, "runs"),
            count(node, "successes"),
            count(node, "capped"),
            whole(node.get("best")),
            node.get("average").number(),
            whole(node.get("worst")),
            node.get("preprocess_seconds").number(),
            node.get("search_seconds").number(),
            node.get("trials").number()));
  }

  private static String words(RunRow.Limits limits) {
    List<String> words = new ArrayList<>();
    if (limits.maxTrials() != null) {
      words.add(Text.count(limits.maxTrials(), "trial"));
    }
    if (limits.timeLimit() != null) {
      words.add(Text.plain(limits.timeLimit()) + " s");
    }
    if (limits.workLimit() != null) {
      words.add(Text.count(limits.workLimit(), "step") + " of work");
    }
    return String.join(" or ", words);
  }

  /** Without an exponent, so that it is written the same after being read. */
  private static Object number(double value) {
    return YamlText.value(
        Text.rounded(value, Math.abs(value) < 1e9 ? 12 : 16).stripTrailingZeros().toPlainString());
  }

  private static int count(YamlNode map, String key) {
    YamlNode node = map.get(key);
    return whole(node) == 0 ? 0 : node.count(Integer.MAX_VALUE);
  }

  private static long whole(YamlNode node) {
    try {
      return Long.parseLong(node.word());
    } catch (NumberFormatException e) {
      throw node.error("expected a whole number, not '" + node.text() + "'");
    }
  }
}
