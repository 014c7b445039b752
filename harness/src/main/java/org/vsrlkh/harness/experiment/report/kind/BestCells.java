package org.vsrlkh.harness.experiment.report.kind;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which cells are set in bold. As in the paper, all that tie for the best are. */
final class BestCells {
  private BestCells() {}

  /** Tells whether an item has the least figure, among two or more that have one. */
  static <T> boolean isLeast(T item, List<T> rivals, Function<T, @Nullable Double> figure) {
    Double own = figure.apply(item);
    List<Double> all = rivals.stream().map(figure).filter(Objects::nonNull).toList();
    return own != null && all.size() > 1 && all.stream().allMatch(other -> own <= other);
  }
}
