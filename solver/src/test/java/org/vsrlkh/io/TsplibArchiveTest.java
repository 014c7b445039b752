package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.problem.Edge;

/** TSPLIB's own files against its published figures. */
class TsplibArchiveTest {
  @ParameterizedTest
  @CsvSource({
    "a280, 2579",
    "att48, 10628",
    "bayg29, 1610",
    "bays29, 2020",
    "berlin52, 7542",
    "brg180, 1950",
    "ch130, 6110",
    "ch150, 6528",
    "eil101, 629",
    "eil51, 426",
    "eil76, 538",
    "fri26, 937",
    "gr120, 6942",
    "gr202, 40160",
    "gr24, 1272",
    "gr48, 5046",
    "gr666, 294358",
    "gr96, 55209",
    "kroA100, 21282",
    "kroC100, 20749",
    "kroD100, 21294",
    "lin105, 14379",
    "pa561, 2763",
    "pcb442, 50778",
    "pla33810, 66048945",
    "pr1002, 259045",
    "pr2392, 378032",
    "pr76, 108159",
    "rd100, 7910",
    "st70, 675",
    "tsp225, 3916",
    "ulysses16, 6859",
    "ulysses22, 7013"
  })
  void optimalToursHaveThePublishedLengths(String name, long optimum) {
    ProblemFile file = read(name);
    int[] tour = TourFile.read(name, open(name + ".opt.tour"), file);
    assertThat(file.problem().tourLength(tour)).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({"pcb442, 221440", "gr666, 423710", "att532, 309636"})
  void canonicalToursHaveTheLengthsOfTheSpecification(String name, long length) {
    assertThat(Samples.lengthInOrder(read(name))).isEqualTo(length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ali535", "burma14", "gr431", "gr666", "ulysses22", "brg180", "si175"})
  void noFileDrawsAWarning(String name) {
    assertThat(read(name).warnings()).isEmpty();
  }

  @Test
  void linhp318HasItsFixedEdge() {
    assertThat(read("linhp318").problem().fixedEdges()).containsExactly(new Edge(0, 213));
  }

  @Test
  void aHugeScaleKeepsLengthsExact() {
    ProblemFile file = ProblemFile.read("big", open("berlin52.tsp"), OptionalDouble.of(1e7));
    int[] tour = TourFile.read("tour", open("berlin52.opt.tour"), file);
    // Unrounded, this tour is 7544.3659 long.
    assertThat(file.problem().tourLength(tour)).isBetween(75_443_659_000L, 75_443_659_100L);
  }

  private static ProblemFile read(String name) {
    return ProblemFile.read(name, open(name + ".tsp"), OptionalDouble.empty());
  }

  private static InputStream open(String file) {
    return TsplibArchiveTest.class.getResourceAsStream("/tsplib/" + file);
  }
}
