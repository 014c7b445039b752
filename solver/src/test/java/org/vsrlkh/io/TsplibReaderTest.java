package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.vsrlkh.io.Samples.RECTANGLE;
import static org.vsrlkh.io.Samples.distances;
import static org.vsrlkh.io.Samples.read;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems with coordinates, as people write them. */
class TsplibReaderTest {
  private static final String UNIT_SQUARE = RECTANGLE.replace("30", "0.3").replace("40", "0.4");

  static Stream<String> sameProblem() {
    return Stream.of(
        RECTANGLE,
        RECTANGLE.replace("TSP", "TSP (M.~Hofmeister)"),
        "COMMENT : one\nCOMMENT: two: 2\nCOMMENT three\n" + RECTANGLE,
        RECTANGLE.replace(" : ", ":"),
        RECTANGLE.replace(" : ", " = "),
        RECTANGLE.toLowerCase(Locale.ROOT),
        RECTANGLE.replace("SECTION", "SECTION :"),
        "EDGE_WEIGHT_TYPE: EUC_2D\n" + RECTANGLE.replace("EDGE_WEIGHT_TYPE : EUC_2D\n", ""),
        RECTANGLE.replace("DIMENSION : 4\n", "").replace("EOF", "DIMENSION: 4"),
        RECTANGLE.replace("\nEOF\n", ""),
        RECTANGLE.replace("EOF", "-1\nEOF"),
        RECTANGLE.replace(" ", "\t"),
        RECTANGLE.replace(" ", " \u00a0 ").replace("\n", "  \n\n  "),
        RECTANGLE.replace("30", "3.0e+01").replace("40", "+400E-1"),
        RECTANGLE.replace("\n2 ", "\n002 "),
        RECTANGLE.replace("1 0 0\n", "").replace("EOF", "1 0 0"),
        RECTANGLE.replace("\n2 ", "\n# a remark\n2 "));
  }

  @ParameterizedTest
  @MethodSource
  void sameProblem(String text) {
    ProblemFile file = read(text);
    assertThat(distances(file)).containsExactly(30L, 50L, 40L, 40L, 50L, 30L);
    assertThat(file.id(3)).isEqualTo(4);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 3 4.4, 5",
    "CEIL_2D, 0 0, 3 4.4, 6",
    "MAN_2D, 0 0, 3 4.6, 8",
    "MAX_2D, 0 0, 3 -4.6, 5",
    "EUC_3D, 0 0 0, 2 3 6, 7",
    "MAN_3D, 0 0 0, 2 3 6, 11",
    "MAX_3D, 0 0 0, 2 3 6, 6",
    "ATT, 0 0, 30 40, 16",
    "GEO, 0 0, 0 1.30, 167",
    "GEO, 0 0, 0 0.90, 167",
    "GEOM, 0 0, 0 1.5, 166986"
  })
  void distancesAreTsplibs(String type, String from, String to, long distance) {
    String text = "EDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 %s\n2 %s".formatted(type, from, to);
    assertThat(distances(read(text, 1))).containsExactly(distance);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(RECTANGLE.replace(": TSP", ": CVRP"), 2, "'CVRP'"),
        arguments(RECTANGLE.replace(": TSP", ": SOP"), 2, "'SOP'"),
        arguments("TYPE: HCP\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n1 2", 3, "DIMENSION"),
        arguments(RECTANGLE.replace(": 4", ": 5"), 9, "after 4 rows, but DIMENSION is 5"),
        arguments(RECTANGLE.replace(": 4", ": 3"), 9, "more rows than DIMENSION 3"),
        arguments(RECTANGLE.replace(": 4", ": 0"), 3, "at least 1"),
        arguments(RECTANGLE.replace(": 4", ": 2000000000"), 3, "limit of 10000000"),
        arguments(RECTANGLE.replace(": 4", ": 9999999"), 9, "after 4 rows"),
        arguments(RECTANGLE.replace("\n3 ", "\n2 "), 8, "id 2 is repeated from line 7"),
        arguments(RECTANGLE.replace("30 0", "NaN 0"), 7, "'NaN'"),
        arguments(RECTANGLE.replace("30 0", "1e999 0"), 7, "finite"),
        arguments(RECTANGLE.replace("30 0", "30,5 0"), 7, "decimal points"),
        arguments(RECTANGLE.replace("30 0", "30"), 7, "2 coordinates"),
        arguments(RECTANGLE.replace("30 0", "30 0 7"), 7, "2 coordinates"),
        arguments(RECTANGLE.replace("30 0", "1e18 0"), 0, "2^50"),
        arguments(RECTANGLE.replace("EUC_2D", "XRAY1"), 4, "'XRAY1' is not one of"),
        arguments(RECTANGLE.replace("COORD_", "CORD_"), 5, "did you mean 'NODE_COORD_SECTION'"),
        arguments(RECTANGLE.replace("EOF", "DEMAND_SECTION\n1 5"), 10, "'DEMAND_SECTION'"),
        arguments(RECTANGLE.replace("EOF", "FIXED_EDGES_SECTION\n1 9"), 11, "no city has the id 9"),
        arguments(RECTANGLE.replace("EOF", "FIXED_EDGES_SECTION\n1 2 2 3 3 1"), 11, "cycle"),
        arguments(RECTANGLE.replace("EDGE_WEIGHT_TYPE : EUC_2D", ""), 0, "is missing"),
        arguments("COMMENT: " + "x".repeat(70_000) + "\n" + RECTANGLE, 1, "limit of 65536"),
        arguments(UNIT_SQUARE, 0, "--scale 10000000"),
        arguments("", 0, "empty"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void faults(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(line == 0 ? "in: " : "in:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void anUnknownHeaderKeyIsAWarning() {
    assertThat(read("COMENT: x\n" + RECTANGLE).warnings())
        .containsExactly("in:1: the unknown key 'COMENT' is ignored; did you mean 'COMMENT'?");
  }

  @Test
  void aScaleRescuesTheUnitSquare() {
    ProblemFile file = read(UNIT_SQUARE, 1000);
    assertThat(file.inFileUnits(Samples.lengthInOrder(file))).isEqualByComparingTo("1.4");
    assertThat(file.warnings()).isEmpty();
    assertThat(read(UNIT_SQUARE, 1).warnings()).singleElement().asString().contains("--scale");
  }

  @Test
  void aFixedEdgeIsLeftOutOfTheLength() {
    ProblemFile file = read(RECTANGLE.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"));
    assertThat(Samples.lengthInOrder(file)).isEqualTo(140 - 30);
  }
}
