package org.vsrlkh.harness.execution.worker;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.vsrlkh.Control;
import org.vsrlkh.Solver;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Has the JIT compile a variant's search before a run of it is timed. */
final class WarmUp {
  private static final int CITIES = 500;
  private static final double FIRST_SECONDS = 2;
  private static final double LATER_SECONDS = 0.25;

  private final Set<Variant> warm = EnumSet.noneOf(Variant.class);

  void before(Variant variant, Control control) {
    if (warm.add(variant)) {
      Random random = new Random(1);
      double[] x = random.doubles(CITIES, 0, 1e6).toArray();
      double[] y = random.doubles(CITIES, 0, 1e6).toArray();
      // The variants share most of their code.
      Options options =
          Options.defaults()
              .with(Parameter.VARIANT, variant)
              .with(Parameter.MAX_NUM, 2)
              .with(Parameter.TIME_LIMIT, warm.size() == 1 ? FIRST_SECONDS : LATER_SECONDS);
      Solver.solve(Problem.ofCoordinates("warm-up", Metric.EUC_2D, x, y), options, control);
    }
  }
}
