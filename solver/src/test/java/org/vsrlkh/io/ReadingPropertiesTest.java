package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.tsplib.TsplibWriter;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** What must hold for any file. */
class ReadingPropertiesTest {
  private static final List<String> FILES =
      List.of(
          Samples.RECTANGLE,
          Samples.RECTANGLE.replace("EUC_2D", "GEO").replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"),
          Samples.matrix(2, "FULL_MATRIX", "0 5\n5 0\nDISPLAY_DATA_SECTION\n1 0 0\n2 1 1\n"),
          "Title\nid;name;x;y\n1;\"a;b\";1,5;2\n2;c;3;4,25\n",
          "name,lat,lon\na,1.5,2\nb,3,4\n",
          "1 0 0\n2 5 5\n3 9 1\n");

  @Property(seed = "1", tries = 200)
  void aWrittenProblemAndTourReadBack(
      @ForAll Metric metric, @ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] tour = order.stream().mapToInt(Integer::intValue).toArray();
    Problem problem =
        randomProblem(metric, size, random)
            .withFixedEdges(size > 2 ? List.of(new Edge(tour[0], tour[1])) : List.of());

    ProblemFile file = Samples.read(TsplibWriter.text(problem), 1);

    assertThat(TsplibWriter.text(file.problem())).isEqualTo(TsplibWriter.text(problem));
    assertThat(Samples.distances(file)).isEqualTo(Samples.distances(ProblemFile.of(problem)));
    assertThat(TourFile.read("tour", Samples.stream(TourFile.text(file, tour)), file))
        .isEqualTo(tour);
  }

  @Property(seed = "2", tries = 2000)
  void numbersAreReadAsTheJdkReadsThem(
      @ForAll long digits, @ForAll @IntRange(min = -3, max = 25) int decimals) {
    BigDecimal value = BigDecimal.valueOf(digits, decimals);
    assertThat(Decimals.parse(value.toPlainString())).isEqualTo(value.doubleValue());
    assertThat(Decimals.parse(value.toString())).isEqualTo(value.doubleValue());
  }

  @Property(seed = "3", tries = 4000)
  void aDamagedProblemIsReadOrRefusedCleanly(@ForAll long seed) {
    Random random = new Random(seed);
    try {
      ProblemFile file = Samples.read(Damage.to(FILES.get(random.nextInt(FILES.size())), random));
      assertThat(Samples.distances(file)).allMatch(d -> Math.abs(d) <= Problem.MAX_EXTENT);
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("in:").doesNotContain("\n");
    }
  }

  @Property(seed = "4", tries = 1000)
  void aDamagedTourIsATourOrRefusedCleanly(@ForAll long seed) {
    ProblemFile file = Samples.read(Samples.RECTANGLE);
    byte[] bytes = Damage.to(TourFile.text(file, new int[] {0, 2, 1, 3}), new Random(seed));
    try {
      assertThat(TourFile.read("tour", new ByteArrayInputStream(bytes), file))
          .containsExactlyInAnyOrder(0, 1, 2, 3);
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("tour:").doesNotContain("\n");
    }
  }

  private static Problem randomProblem(Metric metric, int size, Random random) {
    if (metric == Metric.EXPLICIT) {
      return Problem.ofLowerTriangle(
          "p", size, random.ints(size * (size - 1) / 2, -1000, Integer.MAX_VALUE).toArray());
    }
    double extent = Math.pow(10, random.nextInt(10));
    double[][] axes = new double[metric.dimensions()][];
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = random.doubles(size, -extent, extent).toArray();
    }
    return Problem.ofCoordinates("p", metric, axes);
  }
}
