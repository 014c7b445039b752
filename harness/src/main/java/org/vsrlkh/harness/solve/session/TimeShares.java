package org.vsrlkh.harness.solve.session;

import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.vsrlkh.progress.Progress;

/**
 * Divides one time limit among runs. A run gets an even share of what is left, unless that is too
 * little to be of use; it then takes more, and the last runs are not made.
 */
final class TimeShares {
  /**
   * A run's first trial descends from a poor tour, and costs as much as many later ones. Runs much
   * shorter than this spend the time on first descents, and their best is worse than one long run.
   */
  static final int FEWEST_TRIALS = 25;

  private final double totalSeconds;
  private final LongSupplier clock;
  private final long start;

  /** The latest, since the earliest is slowed by a JVM that is still compiling. */
  private volatile double descentSeconds;

  /** Starts the clock, which counts nanoseconds. The total may be infinite. */
  TimeShares(double totalSeconds, LongSupplier clock) {
    this.totalSeconds = totalSeconds;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  double secondsLeft() {
    return Math.max(0, totalSeconds - (clock.getAsLong() - start) / 1e9);
  }

  /** Tells whether a run that starts now is likely to finish its first trial. */
  boolean hasTimeForADescent() {
    return secondsLeft() > descentSeconds;
  }

  /** Returns the share of a run that starts now, with so many to go in turn, itself included. */
  Share next(int turnsLeft) {
    return new Share(secondsLeft() / turnsLeft);
  }

  /** One run's time. It hears of each trial after which the run could go on. */
  final class Share implements Predicate<Progress> {
    private final double seconds;
    private double shortestRunSeconds;
    private boolean descended;

    private Share(double seconds) {
      this.seconds = seconds;
    }

    /** Tells whether to give way to the next run; never if that would be cut short. */
    @Override
    public boolean test(Progress progress) {
      if (!descended) {
        descended = true;
        descentSeconds = progress.seconds();
      }
      if (progress.trial() <= FEWEST_TRIALS) {
        shortestRunSeconds = progress.seconds();
      }
      return progress.trial() >= FEWEST_TRIALS
          && progress.seconds() >= seconds
          && secondsLeft() >= shortestRunSeconds;
    }

    /** Tells whether the run finished a trial with time to spare. */
    boolean descended() {
      return descended;
    }
  }
}
