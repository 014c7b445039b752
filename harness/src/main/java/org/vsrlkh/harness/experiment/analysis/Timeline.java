package org.vsrlkh.harness.experiment.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import org.vsrlkh.harness.experiment.results.TraceRow;

/** What a cell's runs had found by when. All times include the preprocessing. */
public final class Timeline {
  /**
   * The mean gap from a moment on.
   *
   * @param seconds the moment, by the clock that was asked for
   * @param gapPercent the mean gap of the runs' best tours
   */
  public record Step(double seconds, double gapPercent) {}

  private record Improvement(int run, double seconds, long length) {}

  private Timeline() {}

  /** Returns, in order, the seconds at which each successful run reached the reference. */
  public static double[] successTimes(Summary summary, Cell cell) {
    Figures figures = cell.figures();
    return figures == null
        ? new double[0]
        : cell.runs().stream()
            .filter(run -> run.outcome() != null && run.outcome().length() <= figures.reference())
            .mapToDouble(run -> secondsSpent(summary, run, figures.reference()))
            .sorted()
            .toArray();
  }

  /**
   * Returns the expected time to the reference when failed runs are restarted: the time of all runs
   * over the successes, so infinite without one. Chained runs give no estimate, since a later run
   * succeeds on the work of the earlier ones.
   */
  public static OptionalDouble expectedSeconds(Summary summary, Cell cell) {
    Figures figures = cell.figures();
    if (figures == null || cell.chained()) {
      return OptionalDouble.empty();
    }
    double spent =
        cell.runs().stream()
            .mapToDouble(run -> secondsSpent(summary, run, figures.reference()))
            .sum();
    return OptionalDouble.of(
        figures.successes() == 0 ? Double.POSITIVE_INFINITY : spent / figures.successes());
  }

  /**
   * Returns what it costs to reach the reference: the expected time when failed runs, or failed
   * chains, are restarted. It is infinite without a success.
   */
  public static double cost(Summary summary, Cell cell) {
    return cell.figures() == null
        ? Double.POSITIVE_INFINITY
        : Samples.spentForEachSuccess(summary, cell, Measure.TIME_TO_OPTIMUM);
  }

  /** Returns the mean gap of each run's first tour, if every run has a trace. */
  public static OptionalDouble firstGapPercent(Summary summary, Cell cell) {
    Figures figures = cell.figures();
    List<List<TraceRow>> traces =
        cell.runs().stream().map(summary::trace).filter(trace -> !trace.isEmpty()).toList();
    return figures == null || traces.size() < figures.runs()
        ? OptionalDouble.empty()
        : traces.stream()
            .mapToDouble(
                trace -> Figures.gapPercent((double) trace.get(0).length(), figures.reference()))
            .average();
  }

  /**
   * Returns the mean gap over time, from the moment when every run has a tour to the end of the
   * longest run. A run that has ended keeps its last gap.
   */
  public static List<Step> meanGap(Summary summary, Cell cell) {
    return meanGap(summary, cell, Clock.SECONDS);
  }

  /** Does the same by any clock. It returns nothing if some run did not keep that clock. */
  public static List<Step> meanGap(Summary summary, Cell cell, Clock clock) {
    Figures figures = cell.figures();
    if (figures == null) {
      return List.of();
    }
    List<Improvement> improvements = new ArrayList<>();
    int runs = 0;
    for (RunRow run : cell.runs()) {
      Outcome found = run.outcome();
      if (found != null) {
        if (clock != Clock.SECONDS && clock.atEnd(found) == 0) {
          return List.of();
        }
        for (TraceRow step : summary.trace(run)) {
          improvements.add(new Improvement(runs, clock.at(step), step.length()));
        }
        improvements.add(new Improvement(runs++, clock.atEnd(found), found.length()));
      }
    }
    improvements.sort(Comparator.comparingDouble(Improvement::seconds));
    Long[] best = new Long[runs];
    List<Step> steps = new ArrayList<>();
    int started = 0;
    double excess = 0;
    for (Improvement next : improvements) {
      Long before = best[next.run()];
      long after = before == null ? next.length() : Math.min(before, next.length());
      started += before == null ? 1 : 0;
      excess += (double) (after - (before == null ? figures.reference() : before));
      best[next.run()] = after;
      if (started == runs) {
        double mean = (double) figures.reference() + excess / runs;
        steps.add(new Step(next.seconds(), Figures.gapPercent(mean, figures.reference())));
      }
    }
    return steps;
  }

  /** A run that was not told the optimum goes on after reaching it; that time does not count. */
  private static double secondsSpent(Summary summary, RunRow run, long reference) {
    Outcome found = run.outcome();
    if (found == null) {
      return 0;
    }
    return summary.trace(run).stream()
        .filter(step -> step.length() <= reference)
        .mapToDouble(TraceRow::seconds)
        .findFirst()
        .orElse(Clock.SECONDS.atEnd(found));
  }
}
