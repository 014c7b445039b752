package org.vsrlkh.bound;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.Result;
import org.vsrlkh.Solver;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.progress.Stop;
import org.vsrlkh.space.NearestNeighbourTour;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

class BranchAndBoundTest {
  private static final Options LONG_RUN = Options.defaults().with(Parameter.MAX_TRIALS, 5000);

  @ParameterizedTest
  @EnumSource(names = {"EUC_2D", "MAN_2D", "EXPLICIT"})
  void turnsAPoorTourIntoTheOptimum(Metric metric) {
    for (int seed = 0; seed < 150; seed++) {
      Problem free = Fixtures.random(metric, 7 + seed % 6, seed % 2 == 0 ? 8 : 1000, seed);
      Problem problem = seed % 3 == 0 ? Fixtures.withRandomFixedEdges(free, seed) : free;
      Space space = new Space(problem);
      if (!space.hasOneTour()) {
        Budget budget = Budget.unlimited();
        OneTree tree = Ascent.run(space, 100, seed % 5, budget).orElseThrow();
        int[] found =
            BranchAndBound.solve(tree, NearestNeighbourTour.of(space), 1L << 40, budget)
                .orElseThrow();

        assertThat(problem.tourLength(Fixtures.toOriginal(space, found)))
            .as("seed " + seed)
            .isEqualTo(Fixtures.optimum(problem));
      }
    }
  }

  @Test
  void aStalledRunEndsOnceItsTourIsProven() {
    Result result = Solver.solve(Fixtures.tsplib("st70"), LONG_RUN.with(Parameter.PROVE, true));

    assertThat(result.stop()).isEqualTo(Stop.OPTIMUM);
    assertThat(result.lowerBound()).hasValue(675);
    assertThat(result.trials()).isLessThan(200);
  }

  @Test
  void aProofThatIsOutOfReachChangesOnlyTheWork() {
    Options options = LONG_RUN.with(Parameter.MAX_TRIALS, 300);
    Problem problem = Fixtures.tsplib("pr76");

    Result plain = Solver.solve(problem, options);
    Result tried = Solver.solve(problem, options.with(Parameter.PROVE, true));

    assertThat(tried.stop()).isEqualTo(Stop.TRIALS);
    assertThat(tried.tour()).isEqualTo(plain.tour());
    assertThat(tried.lowerBound()).isEqualTo(plain.lowerBound());
    assertThat(tried.work()).isBetween(plain.work() + 1, plain.work() * 5 / 4);
  }
}
