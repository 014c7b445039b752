package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vsrlkh.generate.Family;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Ends;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.progress.Progress;
import org.vsrlkh.progress.Stop;

class AutoTest {
  private static final Options AUTO = Options.defaults().with(Parameter.VARIANT, Variant.AUTO);
  private static final Problem LARGE = Family.UNIFORM.generate(8200, 1);

  @Test
  void aSmallProblemTakesTheSameCourseOnAnyThreadsAndWithAnySettings() {
    Problem problem = Fixtures.tsplib("rat783");
    Options limited = AUTO.with(Parameter.WORK_LIMIT, 3_000_000L);
    Result alone = Solver.solve(problem, limited);
    Result several =
        Solver.solve(problem, limited.with(Parameter.THREADS, 5).with(Parameter.MOVE_TYPE, 2));

    assertThat(Trajectories.of(several)).isEqualTo(Trajectories.of(alone));
    assertThat(several.tour()).isEqualTo(alone.tour());
    assertThat(alone.lowerBound()).isPresent();
    assertThat(alone.length()).isLessThan(8830);
  }

  @Test
  void aLargeProblemTakesTheSameCourseOnAnyThreadsAndALongerRunGoesOnFromThere() {
    Result alone = Solver.solve(LARGE, AUTO.with(Parameter.WORK_LIMIT, 9_000_000L));
    Result several =
        Solver.solve(LARGE, AUTO.with(Parameter.WORK_LIMIT, 9_000_000L).with(Parameter.THREADS, 3));
    Result shorter = Solver.solve(LARGE, AUTO.with(Parameter.MAX_TRIALS, 4));

    assertThat(Trajectories.of(several)).isEqualTo(Trajectories.of(alone));
    assertThat(several.tour()).isEqualTo(alone.tour());
    assertThat(alone.stop()).isEqualTo(Stop.WORK);
    assertThat(lengths(alone)).startsWith(lengths(shorter).toArray(Long[]::new));
    assertThat(alone.length()).isEqualTo(LARGE.tourLength(alone.tour()));
    // The greedy tour is about 15% too long.
    assertThat((double) alone.length()).isLessThan(0.89 * lengths(alone).get(0));
  }

  @Test
  void aCancelledRunKeepsWhatItsUnfinishedRegionsHaveFound() {
    AtomicInteger polls = new AtomicInteger();
    Control control = Control.defaults().withCancellation(() -> polls.incrementAndGet() > 45);
    Result cancelled = Solver.solve(LARGE, AUTO, control);
    Result before = Solver.solve(LARGE, AUTO.with(Parameter.MAX_TRIALS, cancelled.trials() - 1));

    assertThat(cancelled.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(cancelled.length())
        .isEqualTo(LARGE.tourLength(cancelled.tour()))
        .isLessThan(before.length());
  }

  @Test
  void withNoTimeThereIsStillATourAndAGivenOneIsImproved() {
    Problem path = LARGE.asPath(Ends.FREE.from(3));
    Result none = Solver.solve(path, AUTO.with(Parameter.TIME_LIMIT, 0.0));
    Options brief = AUTO.with(Parameter.MAX_TRIALS, 5);
    Result first = Solver.solve(path, brief);
    Result second = Solver.solve(path, brief, Control.defaults().withInitialTour(first.tour()));

    assertThat(none.stop()).isEqualTo(Stop.TIME);
    assertThat(none.tour()).startsWith(3);
    assertThat(none.length()).isEqualTo(path.tourLength(none.tour()));
    assertThat(lengths(second)).startsWith(first.length());
    assertThat(second.length()).isLessThan(first.length());
  }

  @Test
  void withNoLimitALargeRunEndsAfterARoundThatGainsLittle() {
    double[] x = new double[8100];
    double[] y = new double[x.length];
    for (int city = 0; city < x.length; city++) {
      x[city] = 1e6 * StrictMath.cos(2 * Math.PI * city / x.length);
      y[city] = 1e6 * StrictMath.sin(2 * Math.PI * city / x.length);
    }
    Problem circle = Problem.ofCoordinates("circle", LARGE.metric(), x, y);
    Result result = Solver.solve(circle, AUTO.with(Parameter.THREADS, 2));

    assertThat(result.stop()).isEqualTo(Stop.TRIALS);
    assertThat(result.length()).isEqualTo(776L * x.length);
  }

  @Test
  void aPreparationThatIsLeftToRegionsIsStoredAndServesAutoAlone() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Solver.prepare(LARGE, AUTO, Control.defaults()).writeTo(bytes);
    Preparation read = Preparation.readFrom(LARGE, new ByteArrayInputStream(bytes.toByteArray()));
    Options brief = AUTO.with(Parameter.MAX_TRIALS, 3);
    Chain chain = new Chain(read);
    Result first = chain.run(brief, Control.defaults());
    Result second = chain.run(brief.with(Parameter.SEED, 2L), Control.defaults());

    assertThat(read.isLeftToRegions()).isTrue();
    assertThat(first.tour()).isEqualTo(Solver.solve(LARGE, brief).tour());
    assertThat(second.length()).isEqualTo(LARGE.tourLength(second.tour()));
    assertThat(Preparation.key(AUTO)).isNotEqualTo(Preparation.key(Options.defaults()));
    assertThatThrownBy(() -> Solver.solve(read, Options.defaults(), Control.defaults()))
        .hasMessageContaining("made for auto");
  }

  private static List<Long> lengths(Result result) {
    return result.improvements().stream().map(Progress::length).toList();
  }
}
