package org.vsrlkh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vsrlkh.io.Samples.distances;
import static org.vsrlkh.io.Samples.matrix;
import static org.vsrlkh.io.Samples.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems given as a matrix. */
class MatrixSectionTest {
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
    "FULL_MATRIX, 99999999999999 12 13 14 12 inf 23 24 13 23 1e30 34 14 24 34 -1",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12.0 13 14 23 24 3.4e1",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutGivesTheSameMatrixHoweverItIsWrapped(String format, String weights) {
    for (String wrapped : new String[] {weights, weights.replace(" ", "\n")}) {
      assertThat(distances(read(matrix(4, format, wrapped))))
          .containsExactly(12L, 13L, 23L, 14L, 24L, 34L);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | FULL_MATRIX | 0 1 2 1 0 3 2 4 0 | row 2, column 3 has 3, but row 3, column 2 has 4",
        "3 | UPPER_ROW | 1 2 EOF | only 2 weights of the 3",
        "3 | UPPER_ROW | 1 2 3 4 | more weights than the 3",
        "3 | UPPER_ROW | 1 NaN 3 | finite number",
        "3 | UPPER_ROW | 1 2.5 3 | --scale",
        "3 | UPPER_ROW | 1 2147483648 3 | limit of 2147483647",
        "30000 | FULL_MATRIX | 0 1 2 | only 3 weights",
        "30001 | FULL_MATRIX | 0 1 2 | limit of 30000"
      })
  void faultsNameTheirLineAndCause(int size, String format, String weights, String cause) {
    assertThatThrownBy(() -> read(matrix(size, format, weights)))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("in:[45]: .*")
        .hasMessageContaining(cause);
  }

  @Test
  void theLargestWeightsAddUpExactly() {
    ProblemFile file = read(matrix(3, "UPPER_ROW", "2147483647 2147483647 2147483647"));
    assertThat(Samples.lengthInOrder(file)).isEqualTo(3L * Integer.MAX_VALUE);
  }

  @Test
  void decimalsAreKeptByAScaleAndNeverRoundedInSilence() {
    String text = matrix(3, "UPPER_ROW", "1.1 -2.25 0");
    assertThat(distances(read(text, 100))).containsExactly(110L, -225L, 0L);
    assertThat(read(text, 100).warnings()).isEmpty();
    assertThat(read(text, 10).warnings()).singleElement().asString().contains("rounded");
  }

  @Test
  void displayDataPlacesTheCities() {
    String text = matrix(2, "UPPER_ROW", "7\n");
    assertThat(read(text).isDrawable()).isFalse();
    ProblemFile file = read(text + "DISPLAY_DATA_SECTION\n1 5 6\n2 8 9\n");
    assertThat(file.display(1, 0)).isEqualTo(8);
    assertThat(file.display(0, 1)).isEqualTo(6);
    assertThat(distances(file)).containsExactly(7L);
  }
}
