package org.vsrlkh;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.progress.Listener;

/** What a caller gives a run besides its options: a listener, a way to cancel, a clock, a tour. */
public final class Control {
  private final Listener listener;
  private final BooleanSupplier cancelled;
  private final LongSupplier clock;
  private final int @Nullable [] initialTour;

  private Control(
      Listener listener,
      BooleanSupplier cancelled,
      LongSupplier clock,
      int @Nullable [] initialTour) {
    this.listener = listener;
    this.cancelled = cancelled;
    this.clock = clock;
    this.initialTour = initialTour;
  }

  /** Returns no listener, no cancellation, the wall clock and no initial tour. */
  public static Control defaults() {
    return new Control(new Listener() {}, () -> false, System::nanoTime, null);
  }

  /** Returns this control with a listener. */
  public Control withListener(Listener newListener) {
    return new Control(newListener, cancelled, clock, initialTour);
  }

  /** Returns this control with a flag that is polled; once it is true, the best tour comes back. */
  public Control withCancellation(BooleanSupplier isCancelled) {
    return new Control(listener, isCancelled, clock, initialTour);
  }

  /** Returns this control with the clock, in nanoseconds, for the time limit and reported times. */
  public Control withClock(LongSupplier nanoseconds) {
    return new Control(listener, cancelled, nanoseconds, initialTour);
  }

  /** Returns this control with the tour from which the first trial starts. */
  public Control withInitialTour(int[] tour) {
    return new Control(listener, cancelled, clock, tour.clone());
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
