package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vsrlkh.generate.Family;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.progress.Stop;

/** Twenty instances of each kind that defeats plain α-candidates or a plain ascent. */
class KindsOfInstanceTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void dummiesHubsAndTollsAreSolvedExactlyWithATightBound(int seed) {
    for (Family family : List.of(Family.DUMMY, Family.HUBS, Family.TOLLS)) {
      Problem problem = family.generate(13, seed);
      long optimum = Fixtures.optimum(problem);
      for (Variant variant : List.of(Variant.LKH, Variant.VSR, Variant.HYBRID)) {
        Result result = Solver.solve(problem, Options.defaults().with(Parameter.VARIANT, variant));

        assertThat(result.length()).as("%s, %s", family, variant).isEqualTo(optimum);
        assertThat(result.lowerBound().orElseThrow()).isBetween(0.97 * optimum, 1.0 * optimum);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"12, 7", "8, 19", "10, 55"})
  void hubsAmongFewCitiesLeaveTheBoundTight(int size, int seed) {
    Problem problem = Family.HUBS.generate(size, seed);

    assertThat(Solver.solve(problem, Options.defaults()).lowerBound().orElseThrow())
        .isGreaterThan(0.99 * Fixtures.optimum(problem));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLongOpenPathEndsNearItsBound(int seed) {
    Result result =
        Solver.solve(
            Family.DUMMY.generate(100, seed), Options.defaults().with(Parameter.MAX_TRIALS, 5));

    assertThat(result.length() / result.lowerBound().orElseThrow()).isBetween(1.0, 1.025);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void citiesOnALineAreProvenOptimalInOneTrial(int seed) {
    double[] along = new Random(seed).ints(10 * seed, 0, 500).asDoubleStream().toArray();
    double span =
        Arrays.stream(along).max().orElseThrow() - Arrays.stream(along).min().orElseThrow();
    // A slope of 4 in 3 keeps every distance whole.
    double[] xs = Arrays.stream(along).map(at -> (seed % 2 == 0 ? 3 : 5) * at).toArray();
    double[] ys = Arrays.stream(along).map(at -> (seed % 2 == 0 ? 4 : 0) * at).toArray();

    Result result =
        Solver.solve(Problem.ofCoordinates("line", Metric.EUC_2D, xs, ys), Options.defaults());

    assertThat(result.length()).isEqualTo((long) (10 * span));
    assertThat(result.stop()).isEqualTo(Stop.OPTIMUM);
    assertThat(result.trials()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void manyCitiesOnEachSpotCostNoMoreThanTheSpotsAlone(int seed) {
    Problem places = Family.UNIFORM.generate(30, seed);
    int[] placeOf =
        Arrays.stream(Fixtures.shuffled(30 * (2 + seed % 9), seed)).map(i -> i % 30).toArray();
    Problem crowded =
        seed % 2 == 0
            ? Fixtures.matrix(placeOf.length, (a, b) -> places.distance(placeOf[a], placeOf[b]))
            : Problem.ofCoordinates(
                "crowded",
                Metric.EUC_2D,
                Arrays.stream(placeOf).mapToDouble(place -> places.coordinate(place, 0)).toArray(),
                Arrays.stream(placeOf).mapToDouble(place -> places.coordinate(place, 1)).toArray());
    Options options = Options.defaults().with(Parameter.MAX_TRIALS, 30);

    Result result = Solver.solve(crowded, options);

    assertThat(result.length())
        .isEqualTo(crowded.tourLength(result.tour()))
        .isLessThanOrEqualTo(Solver.solve(places, options).length());
    assertThat(result.work()).isLessThan(2_000_000);
    assertThat(result.lowerBound().orElseThrow())
        .isBetween(0.85 * result.length(), 1.0 * result.length());
  }

  @Test
  void aSpareCityGoesWhereRoundingMakesItAShortCut() {
    // The diagonal is 3 long, and its halves are 1 each.
    double[] both = {0, 1, 1, 1, 2};

    Result result =
        Solver.solve(
            Problem.ofCoordinates("diagonal", Metric.EUC_2D, both, both), Options.defaults());

    assertThat(result.length()).isEqualTo(4);
  }

  @Test
  void equalDummyCitiesAreEachUsed() {
    Problem places = Family.UNIFORM.generate(12, 1);
    Problem threePaths = Fixtures.matrix(12, (a, b) -> b < 3 ? 0 : places.distance(a, b));

    assertThat(Solver.solve(threePaths, Options.defaults()).length())
        .isEqualTo(Fixtures.optimum(threePaths));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fixedEdgesCountInAMatrix(int seed) {
    Problem free = (seed % 2 == 0 ? Family.TOLLS : Family.RANDOM_MATRIX).generate(11, seed);
    Problem problem = Fixtures.withRandomFixedEdges(free, seed);

    Result result = Solver.solve(problem, Options.defaults());

    assertThat(result.length())
        .isEqualTo(free.tourLength(result.tour()))
        .isEqualTo(problem.tourLength(result.tour()))
        .isEqualTo(Fixtures.optimum(problem));
    result.lowerBound().ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(result.length()));
  }

  @Test
  void theOneEdgeOfTwoCitiesCountsTwiceEvenIfFixed() {
    Problem pair = Fixtures.matrix(2, (a, b) -> 7).withFixedEdges(List.of(new Edge(0, 1)));

    assertThat(Solver.solve(pair, Options.defaults()).length()).isEqualTo(14);
  }

  @ParameterizedTest
  @EnumSource(names = {"DUPLICATES", "TOLLS"})
  void aReducedProblemKeepsItsInitialTourAndItsStoredPreparation(Family family) throws IOException {
    Problem problem = family.generate(120, 1);
    Options options = Options.defaults().with(Parameter.MAX_TRIALS, 3);
    Preparation prepared = Solver.prepare(problem, options, Control.defaults());
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    prepared.writeTo(stored);
    Preparation reread =
        Preparation.readFrom(problem, new ByteArrayInputStream(stored.toByteArray()));
    Result first = Solver.solve(prepared, options, Control.defaults());

    Result resumed =
        Solver.solve(
            reread,
            options.with(Parameter.WORK_LIMIT, 1L),
            Control.defaults().withInitialTour(first.tour()));

    assertThat(Trajectories.of(Solver.solve(reread, options, Control.defaults())))
        .isEqualTo(Trajectories.of(first));
    assertThat(resumed.length())
        .isEqualTo(problem.tourLength(resumed.tour()))
        .isLessThanOrEqualTo(first.length());
    assertThat(resumed.lowerBound()).isEqualTo(first.lowerBound());
  }
}
