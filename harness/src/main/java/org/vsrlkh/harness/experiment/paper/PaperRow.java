package org.vsrlkh.harness.experiment.paper;

import org.vsrlkh.options.Variant;

/**
 * A row of the paper's Table 3: its authors' result for one method on one instance.
 *
 * @param instance the TSPLIB name
 * @param hard whether the paper calls the instance hard
 * @param optimum the optimal length
 * @param method LKH or VSR-LKH
 * @param best the shortest length of the runs
 * @param average their mean length
 * @param worst their longest length
 * @param successes the runs that found the optimum
 * @param runs the runs made
 * @param seconds the mean time of a run on the authors' Intel i5-4590
 * @param trials the mean trials of a run
 */
public record PaperRow(
    String instance,
    boolean hard,
    long optimum,
    Variant method,
    long best,
    double average,
    long worst,
    int successes,
    int runs,
    double seconds,
    double trials) {

  /** Returns the mean excess over the optimum, in percent. */
  public double gapPercent() {
    return 100 * (average - (double) optimum) / (double) optimum;
  }
}
