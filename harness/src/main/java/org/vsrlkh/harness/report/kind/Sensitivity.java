package org.vsrlkh.harness.report.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsrlkh.harness.analysis.Cell;
import org.vsrlkh.harness.analysis.Total;
import org.vsrlkh.harness.analysis.Variants;
import org.vsrlkh.harness.report.chart.Chart;
import org.vsrlkh.harness.report.chart.Chart.Axis;
import org.vsrlkh.harness.report.chart.Chart.Curve;
import org.vsrlkh.harness.report.chart.Chart.Point;
import org.vsrlkh.harness.report.chart.Style;
import org.vsrlkh.harness.report.table.Text;
import org.vsrlkh.harness.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.results.Manifest.VariantEntry;
import org.vsrlkh.options.Parameter;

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
                    v -> new Sweep(v.base(), v.swept()), LinkedHashMap::new, Collectors.toList()));
    if (sweeps.isEmpty()) {
      out.omit("sensitivity", "the experiment has no sweep");
    }
    sweeps.forEach(
        (sweep, points) -> {
          List<VariantEntry> shown = new ArrayList<>(view.variants());
          shown.removeIf(variant -> !variant.swept().isEmpty() && !points.contains(variant));
          View part = new View(view.summary(), shown, false);
          String name = "sensitivity_" + String.join("_", sweep.parameters());
          String title = "Sensitivity of " + sweep.base() + " to " + Text.list(sweep.parameters());
          Optional<Chart> chart =
              sweep.parameters().size() == 1
                  ? Cumulative.GAP.chart(part, title, variant -> label(variant, sweep))
                  : grid(part, title, sweep);
          chart.ifPresentOrElse(
              drawn -> out.add(name, drawn),
              () -> out.omit(name, "too many of its runs are missing"));
        });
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
            .toList();
    List<Curve> curves = new ArrayList<>();
    Map<String, Map<String, Double>> lines = new LinkedHashMap<>();
    for (Total total : totals) {
      VariantEntry variant = total.variant();
      if (variant.swept().isEmpty()) {
        List<Double> level = Collections.nCopies(values.size(), total.gapPercent());
        curves.add(curve(Variants.displayName(variant), view.style(variant), level));
      } else {
        lines
            .computeIfAbsent(otherSettings(variant), unused -> new LinkedHashMap<>())
            .put(variant.parameters().getOrDefault(key, ""), total.gapPercent());
      }
    }
    lines.values().removeIf(gaps -> gaps.size() < values.size());
    lines.forEach(
        (settings, gaps) ->
            curves.add(
                curve(
                    settings,
                    Style.spare(curves.size()),
                    values.stream().map(gaps::get).toList())));
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    List<InstanceEntry> instances = totals.get(0).cells().stream().map(Cell::instance).toList();
    return Optional.of(
        new Chart(
            title,
            view.leftOut(instances, totals.stream().map(Total::variant).toList()),
            Marks.flag(view.cells()),
            new Axis(key, key, false),
            new Axis("Mean gap to the " + View.reference(instances) + " (%)", "gap_percent", false),
            values,
            curves));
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
