package org.vsrlkh.harness.experiment.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The runs that share their values in some columns.
 *
 * @param values those values; an empty one does not apply
 * @param cells the cells that the runs are from
 * @param planned the runs, made or not
 * @param finished those that delivered a tour
 * @param capped those that a limit cut short
 * @param means the means over the finished runs; not a number if there is none
 * @param best the shortest length, if all are of one instance
 */
public record Group(
    List<String> values,
    List<Cell> cells,
    int planned,
    int finished,
    int capped,
    Map<Quantity, Double> means,
    @Nullable Long best) {

  /** Returns how many instances the runs are on. */
  public long instances() {
    return cells.stream().map(Cell::instance).distinct().count();
  }

  /** Returns how many variants made them. */
  public long variants() {
    return cells.stream().map(cell -> cell.variant().label()).distinct().count();
  }

  /** Returns one of the means. */
  public double mean(Quantity quantity) {
    return means.getOrDefault(quantity, Double.NaN);
  }
}
