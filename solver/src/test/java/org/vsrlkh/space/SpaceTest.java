package org.vsrlkh.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

class SpaceTest {
  @ParameterizedTest
  @EnumSource(Metric.class)
  void fastDistancesAreTsplibs(Metric metric) {
    for (int range : new int[] {2, 1000}) {
      Problem problem = Fixtures.random(metric, 300, range, 1);
      Space space = new Space(problem);
      int[] renumbered = Fixtures.fromOriginal(space, IntStream.range(0, 300).toArray());
      for (int a = 1; a < 300; a++) {
        int from = a;
        assertThat(
                IntStream.range(0, a)
                    .mapToLong(b -> space.distance(renumbered[from], renumbered[b]))
                    .toArray())
            .isEqualTo(IntStream.range(0, a).mapToLong(b -> problem.distance(from, b)).toArray());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void theNearestNeighbourTourAlwaysTakesTheNearest(Metric metric) {
    Space space = new Space(Fixtures.random(metric, 200, 1000, 2));

    int[] tour = NearestNeighbourTour.of(space);

    assertThat(tour).doesNotHaveDuplicates();
    for (int step = 1; step < tour.length; step++) {
      int from = tour[step - 1];
      long nearest =
          IntStream.range(step, tour.length)
              .mapToLong(later -> space.distance(from, tour[later]))
              .min()
              .orElseThrow();
      assertThat(space.distance(from, tour[step])).isEqualTo(nearest);
    }
  }
}
