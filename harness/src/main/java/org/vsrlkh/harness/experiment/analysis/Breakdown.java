package org.vsrlkh.harness.experiment.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.results.Manifest;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.aggregate.PivotTable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.TableSlice;

/**
 * Runs, joined with what is known of their instances and variants, and grouped by any of the {@link
 * Facets}. The table holds each facet as the place of its value among the ordered levels.
 */
public final class Breakdown {
  private final Summary summary;
  private final List<String> by;
  private final Map<String, List<String>> levels = new HashMap<>();
  private final Table runs;

  /** Takes the runs of these variants on the summary's instances. */
  public Breakdown(Summary summary, List<VariantEntry> variants, List<String> by) {
    this.summary = summary;
    this.by = by;
    Manifest manifest = summary.manifest();
    Table ofInstances = keys(RunFrame.INSTANCE, summary.instances(), manifest.instances());
    Table ofVariants = keys(RunFrame.VARIANT, variants, manifest.variants());
    Table ofRuns = summary.frame().copy();
    for (String name : by) {
      if (Facets.OF_INSTANCES.contains(name)) {
        ofInstances.addColumns(
            code(name, summary.instances().stream().map(i -> Facets.of(i, name))));
      } else if (Facets.OF_RUNS.contains(name)) {
        Stream<Integer> rows = ofRuns.intColumn(RunFrame.ROW).asList().stream();
        ofRuns.addColumns(code(name, rows.map(row -> Facets.of(summary.runs().get(row), name))));
      } else {
        ofVariants.addColumns(
            code(name, variants.stream().map(v -> Facets.of(v, name, manifest.variants()))));
      }
    }
    addQuantities(ofRuns);
    runs = join(join(ofRuns, ofInstances, RunFrame.INSTANCE), ofVariants, RunFrame.VARIANT);
  }

  /** Returns the values that a column takes, in order. */
  public List<String> levels(String name) {
    return Objects.requireNonNull(levels.get(name));
  }

  /** Returns the groups, in the order of their values. */
  public List<Group> groups() {
    Comparator<TableSlice> order =
        by.stream()
            .map(name -> Comparator.<TableSlice>comparingInt(group -> RunFrame.key(group, name)))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    return RunFrame.groups(runs, by.toArray(String[]::new)).stream()
        .sorted(order)
        .map(this::group)
        .toList();
  }

  /** For two columns, returns the means by the first's level and then the second's; or NaN. */
  public double[][] pivot(Quantity quantity) {
    double[][] means = new double[levels(by.get(0)).size()][levels(by.get(1)).size()];
    Arrays.stream(means).forEach(row -> Arrays.fill(row, Double.NaN));
    if (runs.isEmpty()) {
      return means;
    }
    Table pivot =
        PivotTable.pivot(
            runs,
            runs.intColumn(by.get(0)),
            runs.intColumn(by.get(1)),
            runs.numberColumn(quantity.column()),
            AggregateFunctions.mean);
    for (Row row : pivot) {
      for (int column = 1; column < pivot.columnCount(); column++) {
        means[row.getInt(0)][Integer.parseInt(pivot.column(column).name())] = row.getDouble(column);
      }
    }
    return means;
  }

  private Group group(TableSlice group) {
    Map<Quantity, Double> means = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      means.put(quantity, group.reduce(quantity.column(), AggregateFunctions.mean));
    }
    List<Cell> cells = cells(group);
    boolean comparable = cells.stream().map(Cell::instance).distinct().count() == 1;
    return new Group(
        by.stream().map(name -> levels(name).get(RunFrame.key(group, name))).toList(),
        cells,
        group.rowCount(),
        (int) group.reduce(RunFrame.FINISHED, AggregateFunctions.sum),
        (int) group.reduce(RunFrame.CAPPED, AggregateFunctions.sum),
        means,
        comparable
            ? RunFrame.exact(group, RunFrame.LENGTH).boxed().min(Long::compare).orElse(null)
            : null);
  }

  private List<Cell> cells(TableSlice group) {
    Manifest manifest = summary.manifest();
    Set<List<Integer>> places = new LinkedHashSet<>();
    IntColumn instances = runs.intColumn(RunFrame.INSTANCE);
    IntColumn variants = runs.intColumn(RunFrame.VARIANT);
    RunFrame.rows(group).forEach(r -> places.add(List.of(instances.getInt(r), variants.getInt(r))));
    return places.stream()
        .map(
            p ->
                summary.cell(manifest.instances().get(p.get(0)), manifest.variants().get(p.get(1))))
        .toList();
  }

  private IntColumn code(String name, Stream<String> texts) {
    List<String> values = texts.toList();
    levels.put(name, Facets.levels(name, values));
    Map<String, Integer> places = RunFrame.places(levels(name), Function.identity());
    return IntColumn.create(name, values.stream().mapToInt(places::get));
  }

  private static <T> Table keys(String column, List<T> chosen, List<T> all) {
    Map<T, Integer> places = RunFrame.places(all, Function.identity());
    return Table.create(column, IntColumn.create(column, chosen.stream().mapToInt(places::get)));
  }

  private static Table join(Table runs, Table facts, String key) {
    return runs.isEmpty() ? runs : runs.joinOn(key).inner(facts);
  }

  private static void addQuantities(Table runs) {
    LongColumn length = runs.longColumn(RunFrame.LENGTH);
    LongColumn reference = runs.longColumn(RunFrame.REFERENCE);
    DoubleColumn gap = DoubleColumn.create(Quantity.GAP.column(), runs.rowCount());
    DoubleColumn success = DoubleColumn.create(Quantity.SUCCESS.column(), runs.rowCount());
    for (int row : length.isNotMissing()) {
      long excess = length.getLong(row) - reference.getLong(row);
      gap.set(row, Figures.excessPercent((double) excess, reference.getLong(row)));
      success.set(row, excess <= 0 ? 100.0 : 0.0);
    }
    DoubleColumn seconds =
        runs.doubleColumn(RunFrame.PREPROCESS).add(runs.doubleColumn(RunFrame.SEARCH));
    runs.addColumns(gap, success, seconds.setName(Quantity.TIME.column()));
    // An external program that does not say how many trials it made has 0.
    DoubleColumn trials = runs.doubleColumn(RunFrame.TRIALS);
    trials.set(trials.isEqualTo(0), Double.valueOf(Double.NaN));
  }
}
