package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vsrlkh.io.Samples.RECTANGLE;
import static org.vsrlkh.io.Samples.matrix;
import static org.vsrlkh.io.Samples.read;
import static org.vsrlkh.io.Samples.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.Solver;
import org.vsrlkh.options.Options;
import org.vsrlkh.problem.Problem;

/** Asymmetric problems, forbidden edges, graphs and paths in TSPLIB's format. */
class TsplibKindsTest {
  private static final String ONE_WAY = matrix(3, "FULL_MATRIX", "9999 1 20\n10 0 2\n3 30 inf\n");
  private static final String GRAPH = "DIMENSION: 4\nEDGE_DATA_FORMAT: %s\nEDGE_DATA_SECTION\n%s";

  @Test
  void anAsymmetricMatrixGoesFromRowToColumnWhereverItsTypeStands() {
    for (String text : List.of("TYPE: ATSP\n" + ONE_WAY, ONE_WAY + "TYPE: ATSP")) {
      assertThat(table(read(text))).isEqualTo("0 1 20 / 10 0 2 / 3 30 0");
      assertThat(Solver.solve(read(text).problem(), Options.defaults()).length()).isEqualTo(6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TYPE: TSP\n"})
  void aSymmetricTypeOverItNamesThePairAndTheRemedy(String type) {
    assertThatThrownBy(() -> read(type + ONE_WAY))
        .hasMessageContainingAll("row 1, column 2 has 1", "row 2, column 1 has 10", "TYPE: ATSP");
  }

  @Test
  void aFixedEdgeOfAnAsymmetricProblemHasADirection() {
    Problem problem = read("TYPE: ATSP\n" + ONE_WAY + "FIXED_EDGES_SECTION\n2 1\n-1").problem();
    assertThat(Solver.solve(problem, Options.defaults()).length()).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource({"inf, 0", "Infinity, 0", "9999999999, 1", "1e12, 1", "9223372036854775807, 1"})
  void infinityAndHugeStandInsAreForbidden(String word, int warnings) {
    ProblemFile file = read(matrix(3, "UPPER_ROW", "1 " + word + " 3"));
    assertThat(table(file)).isEqualTo("0 1 inf / 1 0 3 / inf 3 0");
    assertThat(file.warnings()).hasSize(warnings).allMatch(text -> text.contains("forbidden"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 3141592653 3", "2000000000 4294967295 3", "1 -9999999999 3"})
  void aWeightOverTheLimitThatMayBeMeantIsRefused(String weights) {
    assertThatThrownBy(() -> read(matrix(3, "UPPER_ROW", weights)))
        .hasMessageContainingAll("in:5: ", "limit of 2147483647", "inf");
  }

  @Test
  void aStandInThatFitsStaysAWeightAndSaysSo() {
    ProblemFile file = read(matrix(3, "UPPER_ROW", "1 999999 3"));
    assertThat(Samples.lengthInOrder(file)).isEqualTo(1_000_003);
    assertThat(file.warnings()).singleElement().asString().contains("write inf");
  }

  @ParameterizedTest
  @CsvSource({"EDGE_LIST, '1 3\n3 2\n2 4\n4 1\n3 1\n-1'", "ADJ_LIST, 1 3 4 -1 2 3 4 -1 -1"})
  void aGraphForbidsTheEdgesThatItLacks(String format, String edges) {
    ProblemFile file = read("TYPE: HCP\n" + GRAPH.formatted(format, edges));
    assertThat(table(file)).isEqualTo("0 inf 0 0 / inf 0 0 0 / 0 0 0 inf / 0 0 inf 0");
    assertThat(Solver.solve(file.problem(), Options.defaults()).length()).isZero();
    assertThat(Samples.lengthInOrder(file)).as("two edges outside the graph").isEqualTo(2);
  }

  @Test
  void aHamiltonianPathDoesNotReturn() {
    String chain = "TYPE: HPP\n" + GRAPH.formatted("EDGE_LIST", "1 2 5\n2 3 6\n3 4 7\n-1");
    assertThat(Samples.lengthInOrder(read(chain))).isEqualTo(18);
    assertThat(Samples.lengthInOrder(read(RECTANGLE.replace(": TSP", ": HPP")))).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 1 5, ids? 5",
    "4, 1 2 3 4, two cities",
    "10001, 1 2, limit of 10000",
    "9000, 1 2, cannot join"
  })
  void aFaultyGraphIsRefused(int size, String edges, String cause) {
    String text = GRAPH.replace("4", "" + size).formatted("EDGE_LIST", edges);
    assertThatThrownBy(() -> read(text)).hasMessageMatching("in:[34]: .*" + cause + ".*");
  }

  @Test
  void forbiddenEdgesAreWrittenAsAWeightThatOtherToolsRead() {
    String text = ProblemFile.text(read(matrix(3, "UPPER_ROW", "1 inf 3")).problem());
    assertThat(text).endsWith("EDGE_WEIGHT_SECTION\n0\n1 0\n8 3 0\nEOF\n");
    assertThat(table(read(text))).isEqualTo("0 1 inf / 1 0 3 / inf 3 0");
  }

  @ParameterizedTest
  @CsvSource({"GEO, 95.10 7, EUC_2D", "GEOM, 5 400, EUC_2D", "GEO, 50.85 7.10, GEOM"})
  void placesThatAreNotOnTheGlobeGetAWarning(String type, String place, String remedy) {
    String text = "EDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n1 3.59 4\n2 " + place;
    assertThat(read(text).warnings()).singleElement().asString().contains("in:4: ", remedy);
  }
}
