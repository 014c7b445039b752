package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.vsrlkh.io.Samples.read;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points from spreadsheets and scripts. */
class PointListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0\n1.5 0\n1.5 2\n",
        "  0\t 0\n 1.5   0\n1.5 2\nEOF",
        "0,0\n1.5,0\n1.5,2",
        "0, 0\n1.5, 0\n1.5, 2",
        "3\n0 0\n1.5 0\n1.5 2\n",
        "1 0 0\n2 1.5 0\n3 1.5 2\n",
        "2 1.5 2\n0 0 0\n1 1.5 0\n",
        "x,y\n0,0\n1.5,0\n1.5,2\n,\n",
        "# x y\n0 0\n# a remark\n1.5 0\n1.5 2\n",
        "east,north\n0,0\n1.5,0\n1.5,2\n",
        "Survey 12 of 2024\n\nY (km),load,X_Coord\n0,7,0\n0,8,1.5\n2,9,1.5\n",
        "```csv\nx,y\n0,0\n1.5,0\n1.5,2\n```",
        "My points\n0,0\n1.5,0\n1.5,2",
        "sep=;\nid;x;y\n1;0;0\n2;1,5;0\n3;1,5;2\n",
        "0,0 0,0\n1,5 0,0\n1,5 2,0\n",
        "\"x\",\"y\"\n\"0\",\"0\"\n\"1,5\",\"0\"\n\"1,5\",\"2\"\n",
        ",x,y\n0,0,0\n1,1.5,0\n2,1.5,2\n",
        "x;y\n1.000,0;0\n1.001,5;0\n1 001,5;2\n",
        "x,y,z\n0,0,0\n1.5,0,0\n1.5,0,2\n",
        "name,x,y\n#1,0,0\nGate 4 12 B,1.5,0\n\"two\nlines, \"\"quoted\"\"\",1.5,2\n",
        "x,y,note\n0,0,a\nx,y,note\n1.5,0\n1.5,2,c"
      })
  void everyFormOfOneTriangleHasItsPerimeter(String text) {
    ProblemFile file = read(text);
    assertThat(file.problem().size()).isEqualTo(3);
    assertThat(file.inFileUnits(Samples.lengthInOrder(file))).isEqualByComparingTo("6");
    assertThat(file.interpretation()).contains("scale 1000000");
  }

  @Test
  void degreesGiveMetresWhicheverColumnComesFirst() {
    ProblemFile file = read("name,lat,lon\nA,60,10\nB,60,11\n");
    ProblemFile swapped = read("Longitude;Latitude\n10;60\n11;60\n");
    // A degree of longitude at 60 degrees north is half of one at the equator, 111.3 km.
    assertThat(file.problem().distance(0, 1)).isBetween(55_600L, 55_700L);
    assertThat(Samples.distances(swapped)).isEqualTo(Samples.distances(file));
    assertThat(file.cityNames()).containsExactly("A", "B");
    assertThat(file.interpretation()).contains("metres");
  }

  @Test
  void idsOrderTheCitiesAndTheirNames() {
    ProblemFile file = read("id,name,x,y\n30,c,0,0\n10,a,5,0\n20,b,0,5\n");
    assertThat(file.id(0)).isEqualTo(10);
    assertThat(file.cityNames()).containsExactly("a", "b", "c");
    assertThat(file.display(0, 0)).isEqualTo(5);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("5 1 2\n9 3 4\n7 5 6\n", 1, "ambiguous"),
        arguments("1,5,2,5\n3,5,4,5\n", 1, "ambiguous"),
        arguments("Oslo,59.9,10.7\nRome,41.9,12.5\n", 1, "ambiguous"),
        arguments("x,y,lat,lon\n1,2,3,4\n", 1, "ambiguous"),
        arguments("x;y\n845;1.220\n25;185\n", 2, "'1.220' is ambiguous"),
        arguments("x;y\n1,5;2\n1.5;3\n", 3, "decimal mark"),
        arguments("x,y\n1,2\n1,5,2,5\n", 3, "4 cells, not 2"),
        arguments("x,y\n1,2\n3,\n", 3, "missing"),
        arguments("name,x,y\na,1,2\nb,3,4\nTotal,4,6\n", 4, "a total"),
        arguments("1.o,2\n3,4\n5,6\n", 1, "'1.o'"),
        arguments("1,2\nNaN,4\n5,6\n", 2, "'NaN'"),
        arguments("lat,lon\n1,2\n120,4\n", 3, "latitude"),
        arguments("id,x,y\n1,0,0\n1,3,4\n", 3, "repeated"),
        arguments("name,x,y\na,0,0\n\"b,3,4\n", 3, "never closed"),
        arguments("Dear reader,\nhello\n", 1, "neither"));
  }

  @ParameterizedTest
  @MethodSource
  void faults(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("in:" + line + ": ")
        .hasMessageContaining(cause);
  }
}
