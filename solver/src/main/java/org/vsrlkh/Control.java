package org.vsrlkh;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.progress.Listener;
import org.vsrlkh.progress.Progress;

/** What a caller gives a run besides its options: a listener, ways to stop it, a clock, a tour. */
public final class Control {
  private final Listener listener;
  private final BooleanSupplier cancelled;
  private final LongSupplier clock;
  private final int @Nullable [] initialTour;
  private final LongPredicate isOptimum;
  private final Predicate<Progress> hasHadItsTime;

  private Control(
      Listener listener,
      BooleanSupplier cancelled,
      LongSupplier clock,
      int @Nullable [] initialTour,
      LongPredicate isOptimum,
      Predicate<Progress> hasHadItsTime) {
    this.listener = listener;
    this.cancelled = cancelled;
    this.clock = clock;
    this.initialTour = initialTour;
    this.isOptimum = isOptimum;
    this.hasHadItsTime = hasHadItsTime;
  }

  /** Returns no listener, no cancellation, the wall clock and no initial tour. */
  public static Control defaults() {
    return new Control(
        new Listener() {}, () -> false, System::nanoTime, null, length -> false, progress -> false);
  }

  /** Returns this control with a listener. */
  public Control withListener(Listener newListener) {
    return new Control(newListener, cancelled, clock, initialTour, isOptimum, hasHadItsTime);
  }

  /** Returns this control with a flag that is polled; once it is true, the best tour comes back. */
  public Control withCancellation(BooleanSupplier isCancelled) {
    return new Control(listener, isCancelled, clock, initialTour, isOptimum, hasHadItsTime);
  }

  /** Returns this control with the clock, in nanoseconds, for the time limit and reported times. */
  public Control withClock(LongSupplier nanoseconds) {
    return new Control(listener, cancelled, nanoseconds, initialTour, isOptimum, hasHadItsTime);
  }

  /** Returns this control with the tour from which the first trial starts. */
  public Control withInitialTour(int[] tour) {
    return new Control(listener, cancelled, clock, tour.clone(), isOptimum, hasHadItsTime);
  }

  /**
   * Returns this control with a test of the best length. Once it passes, the run stops as it does
   * at the parameter {@code optimum}.
   */
  public Control withOptimumTest(LongPredicate test) {
    return new Control(listener, cancelled, clock, initialTour, test, hasHadItsTime);
  }

  /**
   * Returns this control with a test that is made after each trial. Once it passes, the run stops
   * for lack of time; unlike the time limit, it never cuts a trial short.
   */
  public Control withTimeTest(Predicate<Progress> test) {
    return new Control(listener, cancelled, clock, initialTour, isOptimum, test);
  }

  boolean isOptimum(long length) {
    return isOptimum.test(length);
  }

  boolean hasHadItsTime(Progress progress) {
    return hasHadItsTime.test(progress);
  }

  Listener listener() {
    return listener;
  }

  BooleanSupplier cancelled() {
    return cancelled;
  }

  LongSupplier clock() {
    return clock;
  }

  Optional<int[]> initialTour() {
    return Optional.ofNullable(initialTour);
  }
}
