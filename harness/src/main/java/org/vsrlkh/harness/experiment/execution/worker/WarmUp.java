package org.vsrlkh.harness.experiment.execution.worker;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.vsrlkh.Control;
import org.vsrlkh.Solver;
import org.vsrlkh.harness.experiment.plan.LearningSpec;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Has the JIT compile the search for a variant and a metric before a run of them is timed. */
final class WarmUp {
  private static final int CITIES = 500;

  /** A new metric makes the JIT discard the compiled search; the variants share most of it. */
  private static final double METRIC_SECONDS = 2;

  private static final double VARIANT_SECONDS = 0.25;

  private final Set<List<Object>> searches = new HashSet<>();
  private final Set<Metric> metrics = EnumSet.noneOf(Metric.class);

  void before(Variant variant, LearningSpec learning, Metric metric, Control control) {
    boolean newMetric = metrics.add(metric);
    // A policy that the JIT has not seen yet has the same effect as a new metric.
    boolean newPolicy = searches.add(List.of(learning.jar(), learning.policy()));
    if (searches.add(List.of(variant, learning.jar(), learning.policy())) || newMetric) {
      Options options =
          Options.defaults()
              .with(Parameter.VARIANT, variant)
              .with(Parameter.MAX_NUM, 2)
              .with(
                  Parameter.TIME_LIMIT, newMetric || newPolicy ? METRIC_SECONDS : VARIANT_SECONDS);
      Solver.solve(randomProblem(metric), options, control);
    }
  }

  private static Problem randomProblem(Metric metric) {
    if (metric == Metric.EXPLICIT) {
      Problem plane = randomProblem(Metric.EUC_2D);
      int[][] weights = new int[CITIES][CITIES];
      for (int row = 0; row < CITIES; row++) {
        int from = row;
        Arrays.setAll(weights[row], to -> (int) plane.distance(from, to));
      }
      return Problem.ofMatrix("warm-up", weights);
    }
    Random random = new Random(1);
    double extent = metric.radius() > 0 ? 80 : 1e6;
    double[][] axes = new double[metric.dimensions()][];
    Arrays.setAll(axes, axis -> random.doubles(CITIES, 0, extent).toArray());
    return Problem.ofCoordinates("warm-up", metric, axes);
  }
}
