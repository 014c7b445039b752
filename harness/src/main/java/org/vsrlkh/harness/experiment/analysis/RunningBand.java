package org.vsrlkh.harness.experiment.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/** The uncertainty of a running sum of means, each over the runs on one instance. */
public final class RunningBand {
  private static final double UPPER_TAIL = 0.975;

  private RunningBand() {}

  /**
   * Returns the 95% interval of each partial sum, for independent runs: Student's, with Welch and
   * Satterthwaite's degrees of freedom. Each sample needs two values or more, none below 0.
   */
  public static List<Interval> confidence(List<double[]> samples) {
    List<Interval> band = new ArrayList<>();
    double sum = 0;
    double variance = 0;
    double squaresByFreedom = 0;
    for (double[] runs : samples) {
      double mean = Arrays.stream(runs).average().orElseThrow();
      int freedom = runs.length - 1;
      double ofMean =
          Arrays.stream(runs).map(v -> (v - mean) * (v - mean)).sum() / freedom / runs.length;
      sum += mean;
      variance += ofMean;
      squaresByFreedom += ofMean * ofMean / freedom;
      double reach =
          squaresByFreedom > 0
              ? Math.sqrt(variance)
                  * TDistribution.of(variance * variance / squaresByFreedom)
                      .inverseCumulativeProbability(UPPER_TAIL)
              : 0;
      band.add(new Interval(Math.max(0, sum - reach), sum + reach));
    }
    return band;
  }

  /** Returns the partial sums of the least and the greatest values. It assumes nothing of them. */
  public static List<Interval> range(List<double[]> samples) {
    List<Interval> band = new ArrayList<>();
    double low = 0;
    double high = 0;
    for (double[] runs : samples) {
      low += Arrays.stream(runs).min().orElseThrow();
      high += Arrays.stream(runs).max().orElseThrow();
      band.add(new Interval(low, high));
    }
    return band;
  }
}
