package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.generate.Family;
import org.vsrlkh.options.Inheritance;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.progress.Listener;
import org.vsrlkh.progress.Progress;
import org.vsrlkh.progress.Stop;

class SolverTest {
  private static final Problem MEDIUM = Fixtures.random(Metric.EUC_2D, 300, 10_000, 1);
  private static final Preparation PREPARED =
      Solver.prepare(MEDIUM, Options.defaults(), Control.defaults());

  @ParameterizedTest
  @EnumSource(Variant.class)
  void tinyProblemsMatchAnExactSolver(Variant variant) {
    for (int seed = 0; seed < 132; seed++) {
      Metric metric = Metric.values()[seed % Metric.values().length];
      Problem free =
          Fixtures.random(metric, 3 + seed % 9 + seed / 99, seed % 4 == 0 ? 3 : 1000, seed);
      Problem problem = seed % 3 == 0 ? Fixtures.withRandomFixedEdges(free, seed) : free;

      Result result = Solver.solve(problem, options(variant).with(Parameter.MAX_TRIALS, 30));

      assertThat(result.length())
          .as("seed %d", seed)
          .isEqualTo(Fixtures.optimum(problem))
          .isEqualTo(problem.tourLength(result.tour()));
      result
          .lowerBound()
          .ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(result.length()));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Variant.class,
      names = {"LKH", "VSR", "HYBRID"})
  void everyMetricGivesAValidTourWithItsFixedEdges(Variant variant) {
    for (Metric metric : Metric.values()) {
      Problem problem = Fixtures.withRandomFixedEdges(Fixtures.random(metric, 120, 60, 2), 2);

      Result result =
          Solver.solve(problem, options(variant).with(Parameter.WORK_LIMIT, 1_500_000L));

      assertThat(problem.tourLength(result.tour())).isEqualTo(result.length());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "move_type=2",
        "move_type=3",
        "move_type=4",
        "patching_c=0",
        "patching_c=5 patching_a=4",
        "patching_a=0",
        "patching_starts=1",
        "gain23=false",
        "max_chain=0",
        "back_off=false",
        "candidates_by=alpha",
        "max_candidates=2",
        "max_candidates=8",
        "excess=0",
        "precision=1",
        "initial_period=0",
        "epsilon=1",
        "beta=0.5",
        "lambda=0.9",
        "gamma=0.1",
        "max_num=3",
        "max_num_divisor=2",
        "alpha_weight=1",
        "update=on_improvement"
      })
  void everyParameterChangesTheSearchAndKeepsItCorrect(String settings) {
    Problem problem = Fixtures.random(Metric.EUC_2D, 120, 1000, 3);
    Options usual = Options.defaults().with(Parameter.MAX_TRIALS, 6);
    Options changed = usual;
    for (String setting : settings.split(" ")) {
      changed = changed.withText(setting.split("=")[0], setting.split("=")[1]);
    }

    Result result = Solver.solve(problem, changed);

    assertThat(problem.tourLength(result.tour())).isEqualTo(result.length());
    assertThat(result.work()).isNotEqualTo(Solver.solve(problem, usual).work());
  }

  @ParameterizedTest
  @EnumSource(
      value = Variant.class,
      names = {"VSR", "HYBRID"})
  void theSameSeedGivesTheSameTrajectoryOnAnyThread(Variant variant) {
    Options options = options(variant).with(Parameter.MAX_TRIALS, 8);
    List<String> runs =
        LongStream.of(5, 5, 6)
            .parallel()
            .mapToObj(
                seed ->
                    Trajectories.of(
                        Solver.solve(
                            PREPARED, options.with(Parameter.SEED, seed), Control.defaults())))
            .toList();

    assertThat(runs.get(0)).isEqualTo(runs.get(1)).isNotEqualTo(runs.get(2));
  }

  @Test
  void theHybridStopsAfterItsPopulationsAndKeepsToItsShareOfTrials() {
    Problem problem = Fixtures.tsplib("kroB150");
    Options one = Options.defaults().withText("variant", "hybrid").withText("populations", "1");

    Result first = Solver.solve(problem, one.withText("max_trials", "100000"));
    Result second = Solver.solve(problem, one.withText("populations", "2"));
    Result searched = Solver.solve(problem, one.withText("kopt_share", "0.8"));

    assertThat(first.trials()).isLessThan(second.trials());
    assertThat(searched.trials()).isGreaterThan(first.trials());
  }

  @Test
  void backingOffAtEveryMoveSavesWorkInALongRun() {
    Problem problem = Fixtures.tsplib("kroB150");
    Options options = Options.defaults().withText("variant", "lkh").withText("max_trials", "1000");

    assertThat(Solver.solve(problem, options.withText("deep_back_off", "true")).work())
        .isLessThan(Solver.solve(problem, options).work());
  }

  @Test
  void aKnownOptimumOnlyStopsTheRun() {
    Options options = Options.defaults().with(Parameter.MAX_TRIALS, 15);
    Result untold = Solver.solve(PREPARED, options, Control.defaults());
    Progress last = untold.improvements().get(untold.improvements().size() - 1);

    Result told =
        Solver.solve(
            PREPARED, options.with(Parameter.OPTIMUM, untold.length()), Control.defaults());

    assertThat(untold.stop()).isEqualTo(Stop.TRIALS);
    assertThat(told.stop()).isEqualTo(Stop.OPTIMUM);
    assertThat(told.tour()).isEqualTo(untold.tour());
    assertThat(told.work()).isEqualTo(last.work());
  }

  @ParameterizedTest
  @EnumSource(
      value = Variant.class,
      names = {"VSR", "HYBRID"})
  void aWorkLimitStopsInsideATrial(Variant variant) {
    for (long limit : new long[] {1, 20_000, 2_000_000}) {
      Result result =
          Solver.solve(
              PREPARED, options(variant).with(Parameter.WORK_LIMIT, limit), Control.defaults());

      assertThat(result.stop()).isEqualTo(Stop.WORK);
      assertThat(result.work()).isBetween(limit, limit + 50_000);
      assertThat(MEDIUM.tourLength(result.tour())).isEqualTo(result.length());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.003, 0.03, 0.3})
  void aTimeLimitCoversPreprocessing(double limit) {
    AtomicLong readings = new AtomicLong();
    Control millisecondAReading =
        Control.defaults().withClock(() -> readings.getAndIncrement() * 1_000_000);
    Options options =
        Options.defaults().with(Parameter.TIME_LIMIT, limit).with(Parameter.MAX_TRIALS, 1_000_000);

    Result result = Solver.solve(MEDIUM, options, millisecondAReading);

    assertThat(result.stop()).isEqualTo(Stop.TIME);
    assertThat(result.preprocessSeconds() + result.searchSeconds()).isBetween(limit, limit + 0.01);
    assertThat(MEDIUM.tourLength(result.tour())).isEqualTo(result.length());
  }

  @Test
  void cancellingReturnsTheBestTourSoFar() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Listener cancelAtOnce =
        new Listener() {
          @Override
          public void onTrial(Progress progress) {
            cancelled.set(true);
          }
        };

    Result result =
        Solver.solve(
            PREPARED,
            Options.defaults(),
            Control.defaults().withListener(cancelAtOnce).withCancellation(cancelled::get));

    assertThat(result.stop()).isEqualTo(Stop.CANCELLED);
    assertThat(result.trials()).isLessThan(10);
    assertThat(MEDIUM.tourLength(result.tour())).isEqualTo(result.length());
  }

  @Test
  void anInitialTourIsNeverMadeWorse() {
    Result good =
        Solver.solve(
            PREPARED, Options.defaults().with(Parameter.MAX_TRIALS, 20), Control.defaults());
    Options brief = Options.defaults().with(Parameter.WORK_LIMIT, 5000L);

    assertThat(Solver.solve(PREPARED, brief, Control.defaults()).length())
        .isGreaterThan(good.length());
    assertThat(
            Solver.solve(PREPARED, brief, Control.defaults().withInitialTour(good.tour())).length())
        .isLessThanOrEqualTo(good.length());
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Solver.solve(PREPARED, brief, Control.defaults().withInitialTour(new int[300])));
  }

  @Test
  void theHybridStopsByItselfWithoutLimits() {
    Result result = Solver.solve(Fixtures.tsplib("kroA100"), options(Variant.HYBRID));

    assertThat(result.stop()).isEqualTo(Stop.TRIALS);
    assertThat(result.length()).isEqualTo(21282);
  }

  @Test
  void aStoredChainAndPreparationGoOnAsIfNeverStopped() throws IOException {
    Options first = Options.defaults().with(Parameter.MAX_TRIALS, 4);
    Options second = first.with(Parameter.SEED, 2L);
    Chain chain = new Chain(PREPARED);
    Result firstInChain = chain.run(first, Control.defaults());
    ByteArrayOutputStream storedPreparation = new ByteArrayOutputStream();
    ByteArrayOutputStream storedChain = new ByteArrayOutputStream();
    PREPARED.writeTo(storedPreparation);
    chain.writeTo(storedChain);

    Preparation reread =
        Preparation.readFrom(MEDIUM, new ByteArrayInputStream(storedPreparation.toByteArray()));
    Chain resumed = Chain.readFrom(reread, new ByteArrayInputStream(storedChain.toByteArray()));

    assertThat(Trajectories.of(firstInChain))
        .isEqualTo(Trajectories.of(Solver.solve(reread, first, Control.defaults())));
    assertThat(Trajectories.of(resumed.run(second, Control.defaults())))
        .isEqualTo(Trajectories.of(chain.run(second, Control.defaults())))
        .isNotEqualTo(Trajectories.of(Solver.solve(PREPARED, second, Control.defaults())));
  }

  @Test
  void eachKindOfInheritanceGivesTheSecondRunAnotherCourse() {
    Options options = Options.defaults().with(Parameter.MAX_TRIALS, 10);
    Options second = options.with(Parameter.SEED, 2L);
    Map<Inheritance, Long> firstTrialWork = new EnumMap<>(Inheritance.class);
    for (Inheritance inheritance : Inheritance.values()) {
      Chain chain = new Chain(PREPARED);
      chain.run(options, Control.defaults());
      Result result = chain.run(second.with(Parameter.INHERIT, inheritance), Control.defaults());
      firstTrialWork.put(inheritance, result.improvements().get(0).work());
    }

    assertThat(firstTrialWork.values()).doesNotHaveDuplicates();
    assertThat(firstTrialWork.get(Inheritance.NOTHING))
        .isEqualTo(Solver.solve(PREPARED, second, Control.defaults()).improvements().get(0).work());
  }

  @Test
  void aLimitTooShortForATrialStillGivesALocallyOptimalTour() {
    Problem problem = Family.UNIFORM.generate(2000, 1);

    Result result = Solver.solve(problem, Options.defaults().with(Parameter.WORK_LIMIT, 1L));
    Result noTime = Solver.solve(problem, Options.defaults().with(Parameter.TIME_LIMIT, 0.0));

    // A nearest-neighbour tour is about 25% above the bound.
    assertThat(result.length() / result.lowerBound().orElseThrow()).isLessThan(1.05);
    assertThat(noTime.tour()).isEqualTo(result.tour());
    assertThat(problem.tourLength(noTime.tour())).isEqualTo(noTime.length());
  }

  @Test
  void aChainedRunTakesTheMergeOnlyIfItBeatsEveryEarlierRun() {
    Options weak = options(Variant.LKH).with(Parameter.MAX_TRIALS, 1).with(Parameter.MOVE_TYPE, 2);
    Chain chain = new Chain(PREPARED);
    long best = Long.MAX_VALUE;
    int merges = 0;
    for (long seed = 1; seed <= 12; seed++) {
      long alone =
          Solver.solve(PREPARED, weak.with(Parameter.SEED, seed), Control.defaults()).length();
      long chained = chain.run(weak.with(Parameter.SEED, seed), Control.defaults()).length();
      if (chained != alone) {
        assertThat(chained).isLessThan(Math.min(alone, best));
        merges++;
      }
      best = Math.min(best, chained);
    }
    assertThat(merges).isBetween(1, 11);
  }

  private static Options options(Variant variant) {
    return Options.defaults().with(Parameter.VARIANT, variant);
  }
}
