package org.vsrlkh.harness.experiment.analysis;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A 95% confidence interval.
 *
 * @param low its lower end
 * @param high its upper end
 */
public record Interval(double low, double high) {
  private static final double TAIL = 0.025;

  /** Returns the Clopper-Pearson interval of a rate, in percent. The counts may be fractional. */
  public static Interval ofProportion(double successes, double observations) {
    double failures = observations - successes;
    return new Interval(
        100 * lowerEnd(successes, failures), 100 - 100 * lowerEnd(failures, successes));
  }

  private static double lowerEnd(double hits, double misses) {
    return hits <= 0 ? 0 : BetaDistribution.of(hits, misses + 1).inverseCumulativeProbability(TAIL);
  }
}
