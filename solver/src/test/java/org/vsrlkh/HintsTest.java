package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.Hints.Candidate;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Problem;

class HintsTest {
  private static final Options LKH =
      Options.defaults().with(Parameter.VARIANT, Variant.LKH).with(Parameter.MAX_TRIALS, 5);

  @ParameterizedTest
  @ValueSource(strings = {"kroB150", "si175", "linhp318"})
  void whatAPreparationGivesOutMakesTheSameRun(String name) {
    Problem problem = Fixtures.tsplib(name);
    Preparation own = Solver.prepare(problem, LKH, Control.defaults());

    Preparation hinted =
        Solver.prepare(
            problem, LKH.with(Parameter.INITIAL_PERIOD, 0), Control.defaults(), own.hints());

    assertThat(hinted.lowerBound()).isEqualTo(own.lowerBound());
    assertThat(Solver.solve(hinted, LKH, Control.defaults()).work())
        .isEqualTo(Solver.solve(own, LKH, Control.defaults()).work());
  }

  @Test
  void theSearchHasOnlyTheCandidatesGiven() {
    Problem problem = Fixtures.tsplib("kroB150");
    List<List<Candidate>> allToOne = Collections.nCopies(150, List.of(new Candidate(0, 0)));

    Preparation poor =
        Solver.prepare(problem, LKH, Control.defaults(), new Hints(List.of(), allToOne, List.of()));

    assertThat(poor.hints().candidates().get(7)).containsExactly(new Candidate(0, 0));
    assertThat(Solver.solve(poor, LKH, Control.defaults()).length()).isGreaterThan(27_000);
  }

  @Test
  void hintsForAnotherProblemAreRefused() {
    Hints three = new Hints(List.of(1L, 2L, 3L), List.of(), List.of());

    assertThatThrownBy(
            () -> Solver.prepare(Fixtures.tsplib("gr24"), LKH, Control.defaults(), three))
        .hasMessage("the penalties are for 3 nodes, and the problem has 24");
  }
}
