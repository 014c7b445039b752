package org.vsrlkh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;

/** The first trial of a {@code vsr} run, with a new seed each time. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
public class TrialBenchmark extends SizedBenchmark {
  private static final Options ONE_TRIAL = Options.defaults().with(Parameter.MAX_TRIALS, 1);

  private Preparation preparation;
  private long seed;

  @Setup
  public void setUp() {
    preparation = Solver.prepare(problem(), ONE_TRIAL, Control.defaults());
  }

  @Benchmark
  public long trial() {
    return Solver.solve(preparation, ONE_TRIAL.with(Parameter.SEED, ++seed), Control.defaults())
        .length();
  }
}
