package org.vsrlkh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** What all benchmarks share: uniform random cities at three sizes, and JMH's settings. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class SizedBenchmark {
  @Param({"1000", "10000", "100000"})
  public int cities;

  protected Problem problem() {
    return Fixtures.random(Metric.EUC_2D, cities, 1_000_000, 1);
  }
}
