package org.vsrlkh.harness.solve.session;

import java.util.DoubleSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.Result;

/** The runs of a batch so far: the best of them, and their statistics. */
public final class Outcomes {
  private final Lengths units;
  private final LongSummaryStatistics lengths = new LongSummaryStatistics();
  private final LongSummaryStatistics trials = new LongSummaryStatistics();
  private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
  private double lengthSum;
  private int successes;
  private int disallowed;
  private @Nullable Result best;

  /** Starts with no runs. */
  public Outcomes(Lengths units) {
    this.units = units;
  }

  /** Checks a run's tour against the problem and counts it; true if it is the best so far. */
  public boolean add(Result result) {
    long length = units.file().problem().tourLength(result.tour());
    if (length != result.length()) {
      throw new IllegalStateException(
          "the solver reported " + result.length() + " for a tour of length " + length);
    }
    lengths.accept(length);
    lengthSum += (double) length;
    trials.accept(result.trials());
    seconds.accept(result.searchSeconds());
    if (!units.isAllowed(result.tour())) {
      disallowed++;
    } else if (units.optimum().isPresent() && length <= units.optimum().getAsLong()) {
      successes++;
    }
    if (best != null && best.length() <= length) {
      return false;
    }
    best = result;
    return true;
  }

  /** Returns the first of the shortest runs. */
  public Result best() {
    return Objects.requireNonNull(best, "no run has finished");
  }

  /** Returns how many runs there were. */
  public long count() {
    return lengths.getCount();
  }

  /** Returns how many reached the optimum. */
  public int successes() {
    return successes;
  }

  /** Returns how many used a forbidden edge. The worst and the mean then hold stand-in weights. */
  public int disallowed() {
    return disallowed;
  }

  /** Returns the longest length, in the solver's units. */
  public long worstLength() {
    return lengths.getMax();
  }

  /** Returns the mean length, in the solver's units. */
  public double meanLength() {
    return lengthSum / (double) count();
  }

  /** Returns the statistics of the trials made. */
  public LongSummaryStatistics trials() {
    return trials;
  }

  /** Returns the statistics of the search times. */
  public DoubleSummaryStatistics seconds() {
    return seconds;
  }
}
