package org.vsrlkh.harness.experiment.report.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Total;
import org.vsrlkh.harness.experiment.analysis.Variants;
import org.vsrlkh.harness.experiment.report.chart.Chart;
import org.vsrlkh.harness.experiment.report.chart.Chart.Axis;
import org.vsrlkh.harness.experiment.report.chart.Chart.Curve;
import org.vsrlkh.harness.experiment.report.chart.Chart.Point;
import org.vsrlkh.harness.experiment.report.chart.Style;
import org.vsrlkh.harness.experiment.report.table.Text;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;

/** A chart for each sweep, with the variants that no sweep made as its baselines. */
final class Sensitivity {
  private record Sweep(String base, List<String> parameters) {}

  private Sensitivity() {}

  static void add(View view, Exhibits out) {
    Map<Sweep, List<VariantEntry>> sweeps =
        view.variants().stream()
            .filter(variant -> !variant.swept().isEmpty())
            .collect(
                Collectors.groupingBy(
                    v -> new Sweep(Variants.family(v), v.swept()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (sweeps.isEmpty()) {
      out.omit("sensitivity", "the experiment has no sweep");
    }
    sweeps.forEach(
        (sweep, points) -> {
          List<VariantEntry> shown = new ArrayList<>(view.variants());
          shown.removeIf(variant -> !variant.swept().isEmpty() && !points.contains(variant));
          View part = new View(view.summary(), shown, false);
          String name = "sensitivity_" + String.join("_", sweep.parameters());
          String title =
              ("Sensitivity of "
                      + Variant.named(sweep.base()).map(Variant::displayName).orElse(sweep.base()))
                  + (" to " + Text.list(sweep.parameters().stream().map(Symbols::of).toList()));
          Optional<Chart> chart =
              sweep.parameters().size() == 1
                  ? oneAtATime(part, title, sweep)
                  : grid(part, title, sweep);
          chart.ifPresentOrElse(
              drawn -> out.add(name, drawn),
              () -> out.omit(name, "too many of its runs are missing"));
        });
  }

  /** The baselines come first, and then the sweep's points by value. */
  private static Optional<Chart> oneAtATime(View view, String title, Sweep sweep) {
    String key = sweep.parameters().get(0);
    List<VariantEntry> sorted =
        view.summary().withResults(view.variants()).stream()
            .sorted(
                Comparator.comparing(
                    variant -> value(variant, sweep).orElse(null),
                    Comparator.nullsFirst(Symbols.BY_VALUE)))
            .toList();
    List<VariantEntry> shown =
        Stream.concat(sorted.stream(), view.variants().stream()).distinct().toList();
    return Cumulative.GAP
        .chart(view.only(shown), title, variant -> label(variant, sweep))
        .map(
            chart -> {
              List<Curve> curves = new ArrayList<>();
              int spare = 0;
              for (VariantEntry variant : sorted) {
                Curve curve = chart.curves().get(curves.size());
                String legend =
                    value(variant, sweep)
                        .map(value -> Symbols.setting(key, value) + mark(variant, key, value))
                        .orElse(curve.legend());
                // Every sweep's points take the same looks in turn, whichever chart they are in.
                boolean fixed = variant.swept().isEmpty() && Variants.plain(variant).isPresent();
                curves.add(curve.shownAs(legend, fixed ? curve.style() : Style.spare(spare++)));
              }
              return chart.withCurves(curves);
            });
  }

  /** Returns where a variant lies in the sweep; nothing for a baseline. */
  private static Optional<String> value(VariantEntry variant, Sweep sweep) {
    String key = sweep.parameters().get(0);
    return variant.swept().isEmpty() && !variant.label().equals(sweep.base())
        ? Optional.empty()
        : Optional.ofNullable(variant.parameters().getOrDefault(key, variant.defaults().get(key)));
  }

  private static String mark(VariantEntry variant, String key, String value) {
    String preset = variant.defaults().get(key);
    return preset != null && Symbols.sameValue(preset, value) ? " (default)" : "";
  }

  /** The swept variant itself is the sweep's point at the default, so it says that value. */
  private static String label(VariantEntry variant, Sweep sweep) {
    String key = sweep.parameters().get(0);
    if (!variant.label().equals(sweep.base()) || variant.parameters().containsKey(key)) {
      return Variants.displayName(variant);
    }
    return Parameter.named(key)
        .flatMap(Parameter::defaultValue)
        .map(value -> value instanceof Double number ? Text.plain(number) : value.toString())
        .map(value -> variant.label() + " " + key + "=" + value + " (default)")
        .orElse(Variants.displayName(variant));
  }

  /** The mean gap against the first parameter, a curve for each setting of the others. */
  private static Optional<Chart> grid(View view, String title, Sweep sweep) {
    String key = sweep.parameters().get(0);
    List<Total> totals = Total.of(view.summary(), view.variants());
    List<String> values =
        view.variants().stream()
            .filter(variant -> !variant.swept().isEmpty())
            .map(variant -> variant.parameters().getOrDefault(key, ""))
            .distinct()
            .sorted(Symbols.BY_VALUE)
            .toList();
    List<Curve> curves = new ArrayList<>();
    Map<String, Map<String, Double>> lines = new LinkedHashMap<>();
    Map<String, String> legends = new HashMap<>();
    for (Total total : totals.stream().sorted(byOtherSettings(sweep)).toList()) {
      VariantEntry variant = total.variant();
      if (variant.swept().isEmpty()) {
        List<Double> level = Collections.nCopies(values.size(), total.gapPercent());
        curves.add(curve(Variants.displayName(variant), view.style(variant), level));
      } else {
        legends.put(otherSettings(variant), otherSymbols(variant));
        lines
            .computeIfAbsent(otherSettings(variant), unused -> new LinkedHashMap<>())
            .put(variant.parameters().getOrDefault(key, ""), total.gapPercent());
      }
    }
    lines.values().removeIf(gaps -> gaps.size() < values.size());
    lines.forEach(
        (settings, gaps) -> {
          Style style = Style.spare(curves.size());
          curves.add(
              curve(settings, style, values.stream().map(gaps::get).toList())
                  .shownAs(legends.getOrDefault(settings, settings), style));
        });
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<InstanceEntry> instances = totals.get(0).cells().stream().map(Cell::instance).toList();
    return Optional.of(
        new Chart(
            title,
            view.leftOut(instances, totals.stream().map(Total::variant).toList()),
            Marks.flag(view.cells()),
            new Axis(Symbols.of(key) + defaultOf(view, key), key, false),
            new Axis("Mean gap to the " + View.reference(instances) + " (%)", "gap_percent", false),
            values,
            curves));
  }

  private static String defaultOf(View view, String key) {
    String preset = view.summary().manifest().defaults().get(key);
    return preset == null ? "" : " (default " + preset + ")";
  }

  private static Comparator<Total> byOtherSettings(Sweep sweep) {
    Comparator<Total> order = Comparator.comparing(total -> !total.variant().swept().isEmpty());
    for (String key : sweep.parameters().subList(1, sweep.parameters().size())) {
      order =
          order.thenComparing(
              total -> total.variant().parameters().getOrDefault(key, ""), Symbols.BY_VALUE);
    }
    return order;
  }

  private static String otherSymbols(VariantEntry variant) {
    return variant.swept().stream()
        .skip(1)
        .map(
            key -> {
              String value = variant.parameters().getOrDefault(key, "");
              return Symbols.setting(key, value) + mark(variant, key, value);
            })
        .collect(Collectors.joining(", "));
  }

  private static String otherSettings(VariantEntry variant) {
    return variant.swept().stream()
        .skip(1)
        .map(key -> key + "=" + variant.parameters().get(key))
        .collect(Collectors.joining(" "));
  }

  private static Curve curve(String label, Style style, List<Double> gaps) {
    return new Curve(
        label,
        style,
        IntStream.range(0, gaps.size()).mapToObj(i -> new Point(i, gaps.get(i))).toList());
  }
}
