package org.vsrlkh.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vsrlkh.io.Samples.batch;
import static org.vsrlkh.io.Samples.npy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several instances in one file: one a line, or NumPy's arrays. */
class ProblemBatchTest {
  private static final String TRIANGLE = "0.0 0.0 0.3 0.0 0.3 0.4";
  private static final int[] IN_ORDER = {0, 1, 2};

  @Test
  void eachLineHasItsOwnLengthAndTour() {
    ProblemBatch set = batch(TRIANGLE + " output 1 3 2 1\n\n0 0 1 0 1 1 output 2 1 0\n" + TRIANGLE);
    assertThat(set.size()).isEqualTo(3);
    assertThat(set.get(1).name()).isEqualTo("in#2");
    assertThat(set.get(0).givenTour().orElseThrow()).containsExactly(0, 2, 1);
    assertThat(set.get(1).givenTour().orElseThrow()).containsExactly(2, 1, 0);
    assertThat(set.get(2).givenTour()).isEmpty();
    assertThat(set.get(1).file().exactLength(IN_ORDER)).isCloseTo(2 + Math.sqrt(2), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"0.1 0.2 0.3, 3 numbers", "0.1 nan 0.3 0.4, nan", "0 0 1e300 -1e308 1 1e308, apart"})
  void aBadLineLosesNoOther(String bad, String cause) {
    String good = TRIANGLE + " output 1 2 3 1\n";
    ProblemBatch set = batch(good + bad + " output 1 2\n" + good);
    assertThat(set.get(1).error().orElseThrow()).hasMessageContainingAll("in:2: ", cause);
    assertThat(set.get(2).file().exactLength(IN_ORDER)).isCloseTo(1.2, within(1e-14));
  }

  @Test
  void aBadTourLeavesItsInstance() {
    ProblemBatch.Entry entry = batch(TRIANGLE + " output 1 2 2 1").get(0);
    assertThat(entry.givenTour()).isEmpty();
    assertThat(entry.file().warnings()).singleElement().asString().contains("in:1: ", "ignored");
  }

  @Test
  void linesWithoutToursAreToldByTheirLengthOrByTheFlag() {
    assertThat(batch("0.5 0.25 ".repeat(5)).isBatch()).isTrue();
    assertThatThrownBy(() -> batch(TRIANGLE)).hasMessageContaining("--as batch");
    assertThat(batch(TRIANGLE.getBytes(UTF_8), ReadAs.BATCH).get(0).file().problem().size())
        .isEqualTo(3);
  }

  @Test
  void anyOtherFileIsOneInstanceAndABatchIsNotOne() {
    assertThat(batch(Samples.RECTANGLE).isBatch()).isFalse();
    assertThat(Samples.lengthInOrder(batch(Samples.RECTANGLE).get(0).file())).isEqualTo(140);
    assertThatThrownBy(() -> Samples.read((TRIANGLE + " output 1 2 3\n").repeat(2)))
        .hasMessageContaining("2 instances");
  }

  @Test
  void aSolvedInstanceIsWrittenAsALine() {
    ProblemBatch set = batch(npy(1, "<f8", false, "1, 3, 2", 0, 1e-5, 0.5, 0, 1, 1), ReadAs.AUTO);
    assertThat(set.line(0, new int[] {2, 0, 1})).isEqualTo("0 0.00001 0.5 0 1 1 output 3 1 2 3\n");
  }

  @ParameterizedTest
  @CsvSource({"1, <f8", "2, >f8", "3, <f4", "1, <i8", "1, >i4", "1, <u2", "1, |u1"})
  void everyTypeAndOrderGivesTheSamePoints(int version, String type) {
    for (byte[] file :
        List.of(
            npy(version, type, false, "2, 3, 2", 0, 0, 3, 0, 3, 4, 0, 0, 150, 0, 150, 200),
            npy(version, type, true, "2, 3, 2", 0, 0, 3, 150, 3, 150, 0, 0, 0, 0, 4, 200))) {
      ProblemBatch set = batch(file, ReadAs.AUTO);
      assertThat(set.get(0).file().exactLength(IN_ORDER)).isEqualTo(12);
      assertThat(set.get(1).file().exactLength(IN_ORDER)).isEqualTo(600);
    }
  }

  @Test
  void halfPrecisionAndThreeDimensionsAreRead() {
    // These are the bits of -1, 2 and 6.
    ProblemFile file =
        Samples.read(npy(1, "<f2", false, "2, 3", 0xBC00, 0, 0, 0x4000, 0x4000, 0x4600));
    assertThat(file.exactLength(new int[] {0, 1})).isEqualTo(14);
  }

  @Test
  void aSquareArrayIsAMatrixUnlessItCouldBePoints() {
    byte[] file = npy(1, "<f8", false, "3, 3", 0, 1, 2.5, 3, 0, Double.POSITIVE_INFINITY, 5, 6, 0);
    assertThatThrownBy(() -> Samples.read(file)).hasMessageContaining("--as matrix");
    assertThat(Samples.table(batch(file, ReadAs.MATRIX).get(0).file()))
        .isEqualTo("0 1 2.5 / 3 0 inf / 5 6 0");
  }

  @Test
  void aCutOffArrayKeepsItsWholeInstances() {
    ProblemBatch set = batch(npy(1, "<f8", false, "9, 1, 2", Double.NaN, 0, 1, 1, 2), ReadAs.AUTO);
    assertThat(set.size()).isEqualTo(3);
    assertThat(set.get(0).error().orElseThrow()).hasMessageContainingAll("in#1", "NaN");
    assertThat(set.get(1).error()).isEmpty();
    assertThat(set.get(2).error().orElseThrow()).hasMessageContaining("after 2 of 9");
  }

  @ParameterizedTest
  @CsvSource({
    "<f8, '6,', shape",
    "<f8, '2, 50', shape",
    "|O, '3, 2', not plain numbers",
    "<f8, '9999999, 2', ends before",
    "<f8, '20000000, 2', limit",
    "<f8, '9000000, 100, 2', limit",
    "<f8, '99999999999999999999, 2', limit"
  })
  void aFaultyArrayIsRefused(String type, String shape, String cause) {
    assertThatThrownBy(() -> Samples.read(npy(1, type, false, shape, 1, 2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
