package org.vsrlkh.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

class TranscriptionTest {
  private static final int SIZE = 30;

  /** Cities on a circle, where the best tour is their order. */
  private final Space circle =
      new Space(
          Problem.ofCoordinates(
              "circle",
              Metric.EUC_2D,
              IntStream.range(0, SIZE)
                  .mapToDouble(city -> 1000 * Math.cos(city * 2 * Math.PI / SIZE))
                  .toArray(),
              IntStream.range(0, SIZE)
                  .mapToDouble(city -> 1000 * Math.sin(city * 2 * Math.PI / SIZE))
                  .toArray()));

  @ParameterizedTest
  @CsvSource({"0, 1", "0, -1", "5, 1", "5, -1", "17, -1", "22, 1"})
  void eachTourMendsTheOthersFaults(int rotation, int direction) {
    int[] first = IntStream.range(0, SIZE).toArray();
    int[] second = first.clone();
    reverse(first, 3, 8);
    reverse(second, 15, 17);
    // A fault of the second inside a stretch where only the first is faulty otherwise.
    reverse(first, 20, 28);
    reverse(second, 23, 24);
    int[] tour =
        Fixtures.fromOriginal(
            circle, IntStream.range(0, SIZE).map(at -> first[(at + rotation) % SIZE]).toArray());
    int[] partner =
        Fixtures.fromOriginal(
            circle,
            IntStream.range(0, SIZE)
                .map(at -> second[Math.floorMod(direction * at + 3 * rotation, SIZE)])
                .toArray());
    int[] untouched = partner.clone();

    long length = new Transcription(circle, Budget.unlimited()).merge(tour, partner);

    assertThat(Fixtures.edgesOf(Fixtures.toOriginal(circle, tour)))
        .isEqualTo(Fixtures.edgesOf(IntStream.range(0, SIZE).toArray()));
    assertThat(length).isEqualTo(circle.length(tour));
    assertThat(partner).isEqualTo(untouched);
  }

  @ParameterizedTest
  @CsvSource({"1", "3", "10", "40"})
  void aMergeIsATourNoLongerThanEither(int reversals) {
    for (int seed = 0; seed < 200; seed++) {
      int[] tour = Fixtures.shuffled(SIZE, seed);
      int[] partner = tour.clone();
      for (int reversal = 0; reversal < reversals; reversal++) {
        int from = Fixtures.shuffled(SIZE - 6, seed + reversal)[0];
        reverse(partner, from, from + 1 + (seed + reversal) % 5);
      }
      long shorter = Math.min(circle.length(tour), circle.length(partner));

      long length = new Transcription(circle, Budget.unlimited()).merge(tour, partner);

      assertThat(Arrays.stream(tour).distinct().count()).isEqualTo(SIZE);
      assertThat(length).isEqualTo(circle.length(tour)).isLessThanOrEqualTo(shorter);
    }
  }

  private static void reverse(int[] tour, int first, int last) {
    int[] before = tour.clone();
    for (int at = first; at <= last; at++) {
      tour[at] = before[first + last - at];
    }
  }
}
