package org.vsrlkh;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.policy.OwnPolicy;
import org.vsrlkh.progress.LearningState;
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
  private final Learning learning;

  private record Learning(@Nullable OwnPolicy policy, @Nullable Consumer<LearningState> trace) {}

  private Control(
      Listener listener,
      BooleanSupplier cancelled,
      LongSupplier clock,
      int @Nullable [] initialTour,
      LongPredicate isOptimum,
      Predicate<Progress> hasHadItsTime,
      Learning learning) {
    this.learning = learning;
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
        new Listener() {},
        () -> false,
        System::nanoTime,
        null,
        length -> false,
        progress -> false,
        new Learning(null, null));
  }

  /** Returns this control with a listener. */
  public Control withListener(Listener newListener) {
    return new Control(
        newListener, cancelled, clock, initialTour, isOptimum, hasHadItsTime, learning);
  }

  /** Returns this control with a flag that is polled; once it is true, the best tour comes back. */
  public Control withCancellation(BooleanSupplier isCancelled) {
    return new Control(
        listener, isCancelled, clock, initialTour, isOptimum, hasHadItsTime, learning);
  }

  /** Returns this control with the clock, in nanoseconds, for the time limit and reported times. */
  public Control withClock(LongSupplier nanoseconds) {
    return new Control(
        listener, cancelled, nanoseconds, initialTour, isOptimum, hasHadItsTime, learning);
  }

  /** Returns this control with the tour from which the first trial starts. */
  public Control withInitialTour(int[] tour) {
    return new Control(
        listener, cancelled, clock, tour.clone(), isOptimum, hasHadItsTime, learning);
  }

  /**
   * Returns this control with a test of the best length. Once it passes, the run stops as it does
   * at the parameter {@code optimum}.
   */
  public Control withOptimumTest(LongPredicate test) {
    return new Control(listener, cancelled, clock, initialTour, test, hasHadItsTime, learning);
  }

  /**
   * Returns this control with a test that is made after each trial. Once it passes, the run stops
   * for lack of time; unlike the time limit, it never cuts a trial short.
   */
  public Control withTimeTest(Predicate<Progress> test) {
    return new Control(listener, cancelled, clock, initialTour, isOptimum, test, learning);
  }

  /**
   * Returns this control with a policy, whose rules take the place of the variant's. A fault in it
   * ends the run with a {@link org.vsrlkh.policy.PolicyException}.
   */
  public Control withPolicy(OwnPolicy policy) {
    return with(new Learning(policy, learning.trace()));
  }

  /**
   * Returns this control with a reader of the learning's state after each trial. That takes a
   * little time, but changes neither the search's course nor its work.
   */
  public Control withLearningTrace(Consumer<LearningState> trace) {
    return with(new Learning(learning.policy(), trace));
  }

  private Control with(Learning other) {
    return new Control(listener, cancelled, clock, initialTour, isOptimum, hasHadItsTime, other);
  }

  Optional<OwnPolicy> policy() {
    return Optional.ofNullable(learning.policy());
  }

  Optional<Consumer<LearningState>> learningTrace() {
    return Optional.ofNullable(learning.trace());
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
