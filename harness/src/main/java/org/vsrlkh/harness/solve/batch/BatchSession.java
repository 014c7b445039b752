package org.vsrlkh.harness.solve.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.solve.session.ForbiddenEdges;
import org.vsrlkh.harness.solve.session.Route;
import org.vsrlkh.harness.solve.session.RunSeries;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemBatch;

/**
 * Solves the instances of one file side by side, and reports them in the file's order. Each gets
 * the same options and seeds, so no result depends on the number of jobs or on its neighbours.
 */
public final class BatchSession {
  /** How a batch ended. */
  public enum Ending {
    /** Every instance that was taken up has a tour. */
    SOLVED,
    /** Some instances failed. */
    PARTLY_FAILED,
    /** No instance could be read. */
    UNREADABLE
  }

  private final ProblemBatch batch;
  private final Route route;
  private final RunSeries.Plan plan;
  private final BatchReport report;
  private final BatchProgress progress;
  private final Optional<LabelFile> labels;
  private final int threads;
  private final long start = System.nanoTime();
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger unreadable = new AtomicInteger();

  /** The reports of instances that are done before an earlier one is. */
  private final Map<Integer, Runnable> waiting = new HashMap<>();

  private int reported;
  private volatile @Nullable Throwable fault;

  /**
   * Makes a session.
   *
   * @param plan each instance's runs; but its jobs and total time are those of the whole batch
   * @param labelFile where the solved set goes
   */
  public BatchSession(
      ProblemBatch batch,
      Route route,
      RunSeries.Plan plan,
      BatchReport report,
      BatchProgress progress,
      Optional<Path> labelFile) {
    this.batch = batch;
    this.route = route;
    this.plan = plan;
    this.report = report;
    this.progress = progress;
    labels = labelFile.map(LabelFile::new);
    threads = plan.threadsFor(batch.size());
  }

  /**
   * Solves them. Once interrupted it drops the instances under way, and keeps all that are done.
   */
  public Ending run(BooleanSupplier interrupted) {
    BooleanSupplier cancelled = () -> interrupted.getAsBoolean() || fault != null;
    try (progress) {
      List<Thread> workers = new ArrayList<>();
      for (int job = 0; job < threads; job++) {
        Thread worker = new Thread(() -> work(cancelled), "batch-" + job);
        worker.setUncaughtExceptionHandler((thread, thrown) -> fault = thrown);
        worker.start();
        workers.add(worker);
      }
      workers.forEach(this::await);
    } finally {
      labels.ifPresent(LabelFile::close);
    }
    if (fault instanceof Error error) {
      throw error;
    } else if (fault != null) {
      throw fault instanceof RuntimeException cause ? cause : new IllegalStateException(fault);
    }
    report.printSummary(batch.size());
    if (report.failures() == 0) {
      return Ending.SOLVED;
    }
    return unreadable.get() == batch.size() ? Ending.UNREADABLE : Ending.PARTLY_FAILED;
  }

  private void work(BooleanSupplier cancelled) {
    while (!cancelled.getAsBoolean()) {
      int index = taken.getAndIncrement();
      if (index >= batch.size()) {
        return;
      }
      Runnable telling = attempt(index, cancelled);
      if (!cancelled.getAsBoolean()) {
        progress.step();
      }
      deliver(index, telling);
    }
  }

  /** Solves an instance, and returns what is to be done when its turn comes. */
  private Runnable attempt(int index, BooleanSupplier cancelled) {
    ProblemBatch.Entry entry = batch.get(index);
    String name = entry.name();
    try {
      Optional<Solved> solved = BestOfRuns.solve(entry, route, planOf(index), cancelled);
      if (solved.isEmpty()) {
        return () -> {};
      }
      ForbiddenEdges used = ForbiddenEdges.of(solved.get().file(), solved.get().result().tour());
      return used.edges().isEmpty()
          ? () -> keep(index, name, solved.get())
          : () -> report.failed(index, name, name + ": " + used.complaint());
    } catch (InputException e) {
      unreadable.incrementAndGet();
      return () -> report.failed(index, name, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      return () -> report.failed(index, name, name + ": the solver failed: " + e);
    }
  }

  private void keep(int index, String name, Solved solved) {
    report.solved(index, name, solved);
    labels.ifPresent(file -> file.add(batch.line(index, solved.result().tour())));
  }

  private synchronized void deliver(int index, Runnable telling) {
    waiting.put(index, telling);
    for (Runnable next = waiting.remove(reported); next != null; next = waiting.remove(reported)) {
      next.run();
      reported++;
    }
  }

  /** An instance shares the time that is left evenly with those that follow it on its thread. */
  private RunSeries.Plan planOf(int index) {
    OptionalDouble seconds = plan.totalSeconds();
    if (seconds.isPresent()) {
      double left = Math.max(0, seconds.getAsDouble() - (System.nanoTime() - start) / 1e9);
      seconds = OptionalDouble.of(left / Math.ceil((double) (batch.size() - index) / threads));
    }
    return new RunSeries.Plan(plan.options(), plan.runs(), plan.protocol(), 1, seconds);
  }

  private void await(Thread worker) {
    try {
      worker.join();
    } catch (InterruptedException e) {
      fault = e;
      Thread.currentThread().interrupt();
    }
  }
}
