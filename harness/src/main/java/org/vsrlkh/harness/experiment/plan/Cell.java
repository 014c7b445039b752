package org.vsrlkh.harness.experiment.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vsrlkh.harness.experiment.results.RunRow;

/**
 * A variant on an instance.
 *
 * @param instance the instance's name
 * @param variant the variant's label
 */
public record Cell(String instance, String variant) {
  /** Returns a run's cell. */
  public static Cell of(RunRow run) {
    return new Cell(run.instance(), run.variant());
  }

  /** Groups runs by cell, and keeps their order. */
  public static Map<Cell, List<RunRow>> group(List<RunRow> runs) {
    return runs.stream()
        .collect(Collectors.groupingBy(Cell::of, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns what to call a run in a message. */
  public static String title(RunRow run) {
    return run.variant() + " on " + run.instance() + ", seed " + run.seed();
  }
}
