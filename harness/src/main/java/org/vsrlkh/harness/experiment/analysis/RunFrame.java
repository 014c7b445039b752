package org.vsrlkh.harness.experiment.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.TableSlice;

/**
 * An experiment's runs as a Tablesaw table, on which all grouping is done. Instances and variants
 * are there as their places in the manifest, since Tablesaw takes some texts for missing values.
 */
final class RunFrame {
  static final String ROW = "row";
  static final String INSTANCE = "instance_index";
  static final String VARIANT = "variant_index";
  static final String LENGTH = "length";
  static final String REFERENCE = "reference";
  static final String FINISHED = "finished";
  static final String CAPPED = "capped";
  static final String PREPROCESS = "preprocess_seconds";
  static final String SEARCH = "search_seconds";
  static final String TRIALS = "trials";

  private RunFrame() {}

  /** Returns a row for each planned run, in order. One without a tour has missing figures. */
  static Table of(ExperimentResults results) {
    List<InstanceEntry> instances = results.manifest().instances();
    Map<String, Integer> instanceIndex = places(instances, InstanceEntry::name);
    Map<String, Integer> variantIndex = places(results.manifest().variants(), VariantEntry::label);
    int size = results.runs().size();
    IntColumn instance = IntColumn.create(INSTANCE, size);
    IntColumn variant = IntColumn.create(VARIANT, size);
    IntColumn finished = IntColumn.create(FINISHED, new int[size]);
    IntColumn capped = IntColumn.create(CAPPED, new int[size]);
    LongColumn length = LongColumn.create(LENGTH, size);
    DoubleColumn preprocess = DoubleColumn.create(PREPROCESS, size);
    DoubleColumn search = DoubleColumn.create(SEARCH, size);
    DoubleColumn trials = DoubleColumn.create(TRIALS, size);
    for (int row = 0; row < size; row++) {
      RunRow run = results.runs().get(row);
      int place = instanceIndex.getOrDefault(run.instance(), -1);
      instance.set(row, place);
      variant.set(row, (int) variantIndex.getOrDefault(run.variant(), -1));
      Outcome found = run.outcome();
      if (found != null && place >= 0) {
        finished.set(row, 1);
        capped.set(row, Figures.isCapped(run, instances.get(place).fullTrials()) ? 1 : 0);
        length.set(row, found.length());
        preprocess.set(row, found.preprocessSeconds());
        search.set(row, found.searchSeconds());
        trials.set(row, (double) found.trials());
      }
    }
    Table runs = Table.create("runs", IntColumn.indexColumn(ROW, size, 0), instance, variant);
    runs.addColumns(finished, capped, length, preprocess, search, trials);
    runs.addColumns(references(runs, instances));
    // Published cells may come with the runs of instances and variants that do not fit.
    return runs.where(instance.isNonNegative().and(variant.isNonNegative()));
  }

  /** Splits rows by the values of some columns, in no particular order. */
  static List<TableSlice> groups(Table runs, String... columns) {
    return runs.isEmpty() ? List.of() : runs.splitOn(columns).getSlices();
  }

  /** Returns a group's lengths or references. Tablesaw's own summaries would round them. */
  static LongStream exact(TableSlice group, String column) {
    LongColumn values = group.getTable().longColumn(column);
    return rows(group).filter(row -> !values.isMissing(row)).mapToLong(values::getLong);
  }

  /** Returns a group's values of a numeric column, without the missing ones. */
  static DoubleStream values(TableSlice group, String column) {
    NumericColumn<?> values = group.getTable().numberColumn(column);
    return rows(group).filter(row -> !values.isMissing(row)).mapToDouble(values::getDouble);
  }

  /** Returns the value that a group shares in one of the columns that made it. */
  static int key(TableSlice group, String column) {
    return group.getTable().intColumn(column).getInt(group.mappedRowNumber(0));
  }

  /** Reads a slice in place; its own columns are copies, which is slow for many small groups. */
  static IntStream rows(TableSlice group) {
    return IntStream.range(0, group.rowCount()).map(group::mappedRowNumber);
  }

  private static LongColumn references(Table runs, List<InstanceEntry> instances) {
    LongColumn references = LongColumn.create(REFERENCE, runs.rowCount());
    for (TableSlice group : groups(runs, INSTANCE)) {
      exact(group, LENGTH)
          .min()
          .ifPresent(
              best -> {
                Long optimum = instances.get(key(group, INSTANCE)).optimum();
                long reference = optimum == null ? best : optimum;
                rows(group).forEach(row -> references.set(row, reference));
              });
    }
    return references;
  }

  /** Returns the place of each entry, under its name. */
  static <T, K> Map<K, Integer> places(List<T> entries, Function<T, K> name) {
    Map<K, Integer> places = new HashMap<>();
    entries.forEach(entry -> places.put(name.apply(entry), places.size()));
    return places;
  }
}
