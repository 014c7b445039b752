package org.vsrlkh.harness.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vsrlkh.harness.results.RunRow;
import org.vsrlkh.harness.results.RunRow.Outcome;

/**
 * The arithmetic of a cell, over the runs that delivered a tour and no others.
 *
 * @param reference the optimum, or the best length of the experiment where none is known
 * @param runs the runs that delivered a tour; at least one
 * @param successes those that reached the reference
 * @param capped those that a limit cut short
 * @param best the shortest length
 * @param average the mean length
 * @param worst the longest length
 * @param preprocessSeconds the mean time of preprocessing
 * @param searchSeconds the mean time of the search
 * @param trials the mean trials; 0 if an external solver did not say
 */
public record Figures(
    long reference,
    int runs,
    int successes,
    int capped,
    long best,
    double average,
    long worst,
    double preprocessSeconds,
    double searchSeconds,
    double trials) {

  static Figures of(List<RunRow> finished, long reference, int cities) {
    List<Outcome> found = finished.stream().map(RunRow::outcome).toList();
    return new Figures(
        reference,
        found.size(),
        (int) found.stream().filter(run -> run.length() <= reference).count(),
        (int) finished.stream().filter(run -> isCapped(run, cities)).count(),
        found.stream().mapToLong(Outcome::length).min().orElseThrow(),
        mean(found, run -> (double) run.length()),
        found.stream().mapToLong(Outcome::length).max().orElseThrow(),
        mean(found, Outcome::preprocessSeconds),
        mean(found, Outcome::searchSeconds),
        mean(found, Outcome::trials));
  }

  /** Returns the mean time of a run. As in the paper, every run is charged the preprocessing. */
  public double seconds() {
    return preprocessSeconds + searchSeconds;
  }

  /** Returns the mean excess over the reference, in percent. */
  public double gapPercent() {
    return gapPercent(average, reference);
  }

  /** Returns a length's excess in percent; over a reference of 0, in percent of one unit. */
  public static double gapPercent(double length, long reference) {
    return 100 * (length - (double) reference) / Math.max(1, Math.abs((double) reference));
  }

  /** A run is capped if it stopped short of both the optimum and the paper's n trials. */
  private static boolean isCapped(RunRow run, int cities) {
    Outcome found = run.outcome();
    if (found == null || (run.optimum() != null && found.length() <= run.optimum())) {
      return false;
    }
    Integer maxTrials = run.limits().maxTrials();
    return switch (found.stop()) {
      case "optimum" -> false;
      case "time", "work", "cancelled" -> true;
      default -> maxTrials != null && maxTrials < cities;
    };
  }

  private static double mean(List<Outcome> runs, ToDoubleFunction<Outcome> value) {
    return runs.stream().mapToDouble(value).average().orElseThrow();
  }
}
