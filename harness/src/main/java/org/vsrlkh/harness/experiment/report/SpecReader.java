package org.vsrlkh.harness.experiment.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.analysis.Claim;
import org.vsrlkh.harness.experiment.analysis.Measure;
import org.vsrlkh.harness.experiment.analysis.Question;
import org.vsrlkh.harness.experiment.analysis.Selection;
import org.vsrlkh.harness.experiment.report.kind.Kind;
import org.vsrlkh.harness.experiment.report.kind.Request;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/** Reads the entries of a report section, and rejects any key that would have no effect. */
final class SpecReader {
  private final List<String> labels;

  SpecReader(List<String> labels) {
    this.labels = labels;
  }

  Request request(YamlNode node) {
    if (!node.isMap()) {
      return Request.of(node.choice("kind", List.of(Kind.values())));
    }
    Set<String> keys = new LinkedHashSet<>(List.of("kind", "variants", "instances"));
    Stream.of(Kind.values()).forEach(any -> keys.addAll(any.keys()));
    node.allowKeys(keys);
    Kind kind = node.get("kind").choice("kind", List.of(Kind.values()));
    Map<String, YamlNode> options = options(kind, node);
    Map<String, Map<String, Double>> quoted = new LinkedHashMap<>();
    node.find("quoted")
        .ifPresent(
            methods -> methods.entries().forEach((name, row) -> quoted.put(name, lengths(row))));
    return new Request(
        kind,
        node.find("variants").map(n -> labels(n, true)).orElse(List.of()),
        instances(node),
        node.find("pairs").map(n -> n.items().stream().map(this::pair).toList()).orElse(List.of()),
        quoted,
        quoted.isEmpty() ? "" : node.get("source").text(),
        options);
  }

  private static Map<String, YamlNode> options(Kind kind, YamlNode node) {
    Map<String, YamlNode> options = new LinkedHashMap<>(node.entries());
    options.keySet().removeAll(List.of("kind", "variants", "instances"));
    for (String key : options.keySet()) {
      List<String> owners =
          Stream.of(Kind.values()).filter(k -> k.keys().contains(key)).map(Kind::toString).toList();
      onlyIf(kind.keys().contains(key), node, "the kind " + String.join(" or ", owners), key);
    }
    return options;
  }

  Claim claim(YamlNode node) {
    node.allowKeys(
        List.of(
            "text",
            "paper",
            "test",
            "variant",
            "against",
            "measure",
            "instances",
            "margin",
            "at_least",
            "out_of",
            "question"));
    Claim.Test test = node.get("test").choice("test", List.of(Claim.Test.values()));
    boolean equivalence = test == Claim.Test.EQUIVALENT;
    onlyIf(test.compares(), node, "a test that compares variants", "against", "measure");
    onlyIf(test.isCount(), node, "a test that counts instances", "at_least", "out_of");
    onlyIf(!test.isCount(), node, "the tests better and equivalent", "question");
    onlyIf(equivalence, node, "the test equivalent", "margin");
    List<String> variants = labels(node.get("variant"), !test.isCount());
    List<String> others =
        test.compares() ? labels(node.get("against"), !test.isCount()) : List.of();
    if (variants.equals(others) && variants.size() == 1 && labels.containsAll(others)) {
      throw node.get("against").error("a variant cannot be compared with itself");
    }
    int atLeast = node.find("at_least").map(n -> n.count(Integer.MAX_VALUE)).orElse(0);
    int outOf = node.find("out_of").map(n -> n.count(Integer.MAX_VALUE)).orElse(0);
    if (outOf > 0 && atLeast > outOf) {
      throw node.get("at_least").error("at_least cannot exceed out_of");
    }
    return new Claim(
        node.get("text").text(),
        node.find("paper").map(YamlNode::text).orElse(""),
        test,
        variants,
        others,
        node.find("measure")
            .map(n -> n.choice("measure", List.of(Measure.values())))
            .orElse(Measure.GAP),
        instances(node),
        equivalence ? node.get("margin").positive() : 0,
        atLeast,
        outOf,
        node.find("question")
            .map(n -> n.choice("question", List.of(Question.values())))
            .orElse(Question.THESE_INSTANCES));
  }

  private List<String> pair(YamlNode node) {
    List<String> pair =
        node.items().stream().flatMap(n -> labels(n, false).stream()).distinct().toList();
    if (pair.size() != 2) {
      throw node.error("a pair is two labels, as in pairs: [[lkh, c-lkh]]");
    }
    return pair;
  }

  private List<String> labels(YamlNode node, boolean several) {
    List<String> valid = new ArrayList<>(labels);
    if (several) {
      valid.add(Selection.SWEPT);
    }
    List<YamlNode> items = node.items();
    if (items.isEmpty() || (items.size() > 1 && !several)) {
      throw node.error(several ? "expected at least one variant" : "expected one variant here");
    }
    return items.stream().map(item -> item.choice("variant", valid)).toList();
  }

  /** These are not checked, since a profile or the command line may leave any instance out. */
  private static List<String> instances(YamlNode node) {
    return node.find("instances").stream()
        .flatMap(n -> n.items().stream())
        .map(YamlNode::text)
        .toList();
  }

  private static Map<String, Double> lengths(YamlNode node) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    node.entries().forEach((instance, length) -> lengths.put(instance, length.positive()));
    return lengths;
  }

  private static void onlyIf(boolean allowed, YamlNode node, String owner, String... keys) {
    for (String key : keys) {
      if (!allowed && node.find(key).isPresent()) {
        throw node.get(key).error("'" + key + "' belongs only to " + owner);
      }
    }
  }
}
