package org.vsrlkh.harness.experiment.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.stats.Paired;
import org.vsrlkh.harness.stats.SignedRank;

/**
 * Paired differences, one for each instance.
 *
 * @param mean their mean
 * @param interval Student's 95% interval of the mean; null for a single difference
 * @param lowest the lowest
 * @param highest the highest
 * @param negative how many are below 0
 * @param zero how many are 0
 * @param positive how many are above 0
 * @param tendPositive whether the interval lies above 0, or Wilcoxon's test says as much at the
 *     same level. One huge difference widens the interval until it hides all the others
 */
public record Differences(
    double mean,
    @Nullable Interval interval,
    double lowest,
    double highest,
    int negative,
    int zero,
    int positive,
    boolean tendPositive) {
  private static final double TAIL = 0.025;

  /** Returns null if there are none. */
  static @Nullable Differences of(List<Double> differences) {
    if (differences.isEmpty()) {
      return null;
    }
    double[] values = differences.stream().mapToDouble(Double::doubleValue).toArray();
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    Interval interval = values.length < 2 ? null : interval(values, all.getAverage());
    int negative = (int) differences.stream().filter(value -> value < 0).count();
    int positive = (int) differences.stream().filter(value -> value > 0).count();
    return new Differences(
        all.getAverage(),
        interval,
        all.getMin(),
        all.getMax(),
        negative,
        values.length - negative - positive,
        positive,
        (interval != null && interval.low() > 0) || SignedRank.pPositive(values) < TAIL);
  }

  private static Interval interval(double[] values, double mean) {
    double radius = Paired.radius(values);
    return new Interval(mean - radius, mean + radius);
  }
}
