package org.vsrlkh.harness.experiment.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.options.Parameter;

/** The columns by which runs can be grouped. */
public final class Facets {
  static final List<String> OF_INSTANCES = List.of("instance", "cities", "size_class", "split");
  static final List<String> OF_RUNS = List.of("seed", "status", "stop");
  private static final List<String> OF_VARIANTS = List.of("variant", "base", "protocol");

  private Facets() {}

  /** Returns the names: the fixed ones, and each of the solver's parameters. */
  public static List<String> names() {
    return Stream.of(
            OF_VARIANTS.stream(),
            OF_INSTANCES.stream(),
            OF_RUNS.stream(),
            Stream.of(VariantEntry.CHAIN_LENGTH, VariantEntry.POLICY),
            Parameter.all().stream().map(Parameter::key).filter(key -> !key.equals("optimum")))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Tells whether a name is that of a policy's or a command's parameter, such as {@code own.c}. */
  public static boolean isOwnParameter(String name) {
    return name.startsWith(VariantEntry.OWN) && name.length() > VariantEntry.OWN.length();
  }

  static String of(InstanceEntry instance, String name) {
    return switch (name) {
      case "cities" -> Integer.toString(instance.cities());
      case "size_class" -> sizeClass(instance.cities());
      case "split" -> Selection.paperSplit(instance);
      default -> instance.name();
    };
  }

  static String of(RunRow run, String name) {
    return switch (name) {
      case "seed" -> Long.toString(run.seed());
      case "status" -> run.status().toString();
      default -> run.outcome() == null ? "" : run.outcome().stop();
    };
  }

  static String of(VariantEntry variant, String name, List<VariantEntry> all) {
    return switch (name) {
      case "variant" -> variant.label();
      case "base" -> variant.base();
      case "protocol" -> variant.protocol().toString();
      default -> parameter(variant, name, all);
    };
  }

  /** Orders numbers and ranges by value, and then the rest as they came; the empty one is last. */
  static List<String> levels(String name, List<String> values) {
    Comparator<String> order = Comparator.comparing(String::isEmpty);
    boolean named = name.equals("instance") || name.equals("variant");
    Comparator<String> byValue = order.thenComparingDouble(Facets::leadingNumber);
    return values.stream().distinct().sorted(named ? order : byValue).toList();
  }

  /** LKH has a default for epsilon too, but does not belong in a row of a sweep of it. */
  private static String parameter(VariantEntry variant, String key, List<VariantEntry> all) {
    String own = variant.parameters().get(key);
    if (own != null) {
      return own;
    }
    Set<String> varied =
        all.stream()
            .filter(other -> other.parameters().containsKey(key))
            .map(VariantEntry::base)
            .collect(Collectors.toSet());
    boolean applies = varied.isEmpty() || varied.contains(variant.base());
    return applies && !Variants.isExternal(variant) ? variant.defaults().getOrDefault(key, "") : "";
  }

  private static String sizeClass(int cities) {
    long least = 1;
    long beyond = 100;
    while (cities >= beyond) {
      least = beyond;
      beyond *= 10;
    }
    return least + " to " + (beyond - 1);
  }

  private static double leadingNumber(String value) {
    try {
      return Double.parseDouble(value.split(" ", -1)[0]);
    } catch (NumberFormatException aWord) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
