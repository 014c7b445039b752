package org.vsrlkh.harness.experiment.report.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/**
 * A kind of output that an experiment asks for.
 *
 * @param kind the kind
 * @param variants the labels to show; empty for all
 * @param instances the instances to show, by name or as easy or hard; empty for all
 * @param pairs for a comparison, the pairs of labels; empty to pair each external variant
 * @param quoted for averages, others' published lengths by column header and then by instance
 * @param source where the quoted lengths come from
 * @param options the values of the kind's {@linkplain Kind#keys own keys}, for it to read
 */
public record Request(
    Kind kind,
    List<String> variants,
    List<String> instances,
    List<List<String>> pairs,
    Map<String, Map<String, Double>> quoted,
    String source,
    Map<String, YamlNode> options) {

  /** Asks for a kind with no further options. */
  public Request(
      Kind kind,
      List<String> variants,
      List<String> instances,
      List<List<String>> pairs,
      Map<String, Map<String, Double>> quoted,
      String source) {
    this(kind, variants, instances, pairs, quoted, source, Map.of());
  }

  /** Returns the value of one of the kind's own keys, with its place in the file. */
  public Optional<YamlNode> option(String key) {
    return Optional.ofNullable(options.get(key));
  }

  /** Asks for a kind with no options. */
  public static Request of(Kind kind) {
    return of(kind, List.of());
  }

  /** Asks for a kind that shows these variants only. */
  public static Request of(Kind kind, List<String> variants) {
    return new Request(kind, variants, List.of(), List.of(), Map.of(), "");
  }
}
