package org.vsrlkh.harness.solving;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.vsrlkh.Chain;
import org.vsrlkh.Control;
import org.vsrlkh.Preparation;
import org.vsrlkh.Result;
import org.vsrlkh.Solver;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.progress.Listener;

/** Runs with consecutive seeds on one problem, which is prepared once for all of them. */
public final class Batch {
  /** How many runs a thread may be ahead of the oldest unreported one. */
  private static final int LOOKAHEAD = 16;

  /**
   * What to run.
   *
   * @param options the first run's options; later runs have the next seeds
   * @param runs how many runs
   * @param protocol how they relate
   * @param jobs how many independent runs may go side by side
   * @param totalSeconds the wall time for the preparation and all runs, which share it evenly
   */
  public record Plan(
      Options options, int runs, Protocol protocol, int jobs, OptionalDouble totalSeconds) {}

  /** Hears how a batch goes. Runs are counted from 0. */
  public interface Observer {
    /** Called once, before the first run. */
    default void prepared(Preparation preparation) {}

    /** Returns the listener of a run that starts now, on the run's thread. */
    Listener started(int run);

    /** Called on the batch's thread, in the order of the seeds. */
    void finished(int run, long seed, Result result);
  }

  private final Plan plan;
  private final Control control;
  private final BooleanSupplier cancelled;
  private final Observer observer;
  private final int threads;
  private final long start = System.nanoTime();

  /** Starts the batch's clock. Once cancelled, runs under way end and no further one starts. */
  public Batch(Plan plan, Control control, BooleanSupplier cancelled, Observer observer) {
    this.plan = plan;
    this.control = control.withCancellation(cancelled);
    this.cancelled = cancelled;
    this.observer = observer;
    this.threads = plan.protocol() == Protocol.CHAINED ? 1 : Math.min(plan.jobs(), plan.runs());
  }

  /** Makes the runs. The first is always made, so that there is a tour. */
  public void run(Problem problem) {
    Preparation preparation = Solver.prepare(problem, limited(plan.options(), 0, 1), control);
    observer.prepared(preparation);
    if (threads > 1) {
      runSideBySide(preparation);
      return;
    }
    Chain chain = new Chain(preparation);
    for (int run = 0; run < plan.runs() && isWanted(run); run++) {
      Options options = options(preparation, run);
      Control heard = control.withListener(observer.started(run));
      Result result =
          plan.protocol() == Protocol.CHAINED
              ? chain.run(options, heard)
              : Solver.solve(preparation, options, heard);
      observer.finished(run, seed(run), result);
    }
  }

  private void runSideBySide(Preparation preparation) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Queue<CompletableFuture<Optional<Result>>> pending = new ArrayDeque<>();
    int submitted = 0;
    try {
      for (int run = 0; run < plan.runs(); run++) {
        while (submitted < plan.runs()
            && submitted - run < (long) LOOKAHEAD * threads
            && isWanted(submitted)) {
          int next = submitted++;
          pending.add(CompletableFuture.supplyAsync(() -> attempt(preparation, next), pool));
        }
        if (pending.isEmpty()) {
          return;
        }
        Optional<Result> result = pending.remove().join();
        if (result.isPresent()) {
          observer.finished(run, seed(run), result.get());
        }
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }

  private Optional<Result> attempt(Preparation preparation, int run) {
    if (!isWanted(run)) {
      return Optional.empty();
    }
    Control heard = control.withListener(observer.started(run));
    return Optional.of(Solver.solve(preparation, options(preparation, run), heard));
  }

  private boolean isWanted(int run) {
    return run == 0 || (!cancelled.getAsBoolean() && secondsLeft() > 0);
  }

  private long seed(int run) {
    return plan.options().get(Parameter.SEED) + run;
  }

  private Options options(Preparation preparation, int run) {
    int roundsLeft = (plan.runs() - 1) / threads - run / threads + 1;
    return limited(plan.options(), preparation.seconds(), roundsLeft)
        .with(Parameter.SEED, seed(run));
  }

  /** The solver charges the preparation to every run; the batch has paid for it once already. */
  private Options limited(Options options, double paidSeconds, int shares) {
    if (plan.totalSeconds().isEmpty()) {
      return options;
    }
    double share = paidSeconds + Math.max(0, secondsLeft()) / shares;
    return options.with(
        Parameter.TIME_LIMIT, Math.min(share, options.find(Parameter.TIME_LIMIT).orElse(share)));
  }

  private double secondsLeft() {
    return plan.totalSeconds().orElse(Double.POSITIVE_INFINITY) - (System.nanoTime() - start) / 1e9;
  }
}
