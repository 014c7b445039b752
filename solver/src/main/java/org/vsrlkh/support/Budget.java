package org.vsrlkh.support;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.progress.Stop;

/** Counts work and says when to stop. It is the search's only contact with a clock. */
public final class Budget {
  /** A few milliseconds of work: often enough to stop promptly, too seldom to cost anything. */
  private static final long WORK_BETWEEN_POLLS = 100_000;

  private final long workLimit;
  private final double secondsLimit;
  private final LongSupplier clock;
  private final BooleanSupplier cancelled;
  private final long startNanos;
  private long work;
  private long nextPoll;
  private @Nullable Stop stop;

  /** Starts the clock. */
  public Budget(
      long workLimit, double secondsLimit, LongSupplier clock, BooleanSupplier cancelled) {
    this.workLimit = workLimit;
    this.secondsLimit = secondsLimit;
    this.clock = clock;
    this.cancelled = cancelled;
    this.startNanos = clock.getAsLong();
  }

  /** Returns a budget that never runs out. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY, () -> 0, () -> false);
  }

  /**
   * Returns a budget with this one's clock and no work limit, which allows so many steps anyway.
   */
  public Budget withGrace(long steps) {
    Budget lenient = new Budget(Long.MAX_VALUE, secondsLimit - seconds(), clock, cancelled);
    lenient.nextPoll = steps;
    return lenient;
  }

  /** Adds search steps to the work. */
  public void spend(long steps) {
    work += steps;
  }

  /** Tells whether to stop; once true, it stays true. */
  public boolean exhausted() {
    return work >= nextPoll && poll();
  }

  /** Looks at once, and tells whether time is up or the run is cancelled. */
  public boolean isInterrupted() {
    if (poll()) {
      nextPoll = 0;
    }
    return stop != null && stop != Stop.WORK;
  }

  /** Returns the search steps until the work limit. */
  public long workLeft() {
    return Math.max(0, workLimit - work);
  }

  /** Returns the share of the time limit that has passed; 0 without a limit. */
  public double shareUsed() {
    return secondsLimit <= 0 ? 1 : seconds() / secondsLimit;
  }

  /** Returns the limit that was hit, or {@code otherwise}. */
  public Stop stopOr(Stop otherwise) {
    return stop == null ? otherwise : stop;
  }

  /** Returns the search steps so far. */
  public long work() {
    return work;
  }

  /** Returns the seconds so far. */
  public double seconds() {
    return (clock.getAsLong() - startNanos) / 1e9;
  }

  private boolean poll() {
    if (stop != null) {
      return true;
    }
    if (work >= workLimit) {
      stop = Stop.WORK;
    } else if (cancelled.getAsBoolean()) {
      stop = Stop.CANCELLED;
    } else if (shareUsed() >= 1) {
      stop = Stop.TIME;
    } else {
      nextPoll = Math.min(workLimit, work + WORK_BETWEEN_POLLS);
    }
    return stop != null;
  }
}
