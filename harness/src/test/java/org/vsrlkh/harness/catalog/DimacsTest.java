package org.vsrlkh.harness.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.generate.DimacsFamily;
import org.vsrlkh.problem.Problem;

/** The instances of the DIMACS challenge. */
class DimacsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "E10k.0, 10000, 983148 684709, 837173 917072",
    "E100k.0, 100000, 412258 520389, 173927 417358",
    "E1M.0, 1000000, 703358 877189, 880723 535824",
    "C10k.0, 10000, 646511 741489, 698745 447516",
    "C100k.0, 100000, 605276 365638, 58966 771750"
  })
  void hasTheChallengesFirstAndLastCities(String name, int cities, String first, String last) {
    Problem problem = Instance.resolve(name, folder).load().problem();

    assertThat(problem.size()).isEqualTo(cities);
    assertThat(place(problem, 0)).isEqualTo(first);
    assertThat(place(problem, cities - 1)).isEqualTo(last);
  }

  @Test
  void theDigitIsPartOfTheNameAndChoosesTheSeed() {
    Instance instance = Instance.resolve("c3K.2", folder);

    assertThat(instance.name()).isEqualTo("C3k.2");
    assertThat(place(instance.load().problem(), 0))
        .isEqualTo(place(DimacsFamily.CLUSTERED.generate("", 3162, 31_622), 0));
    assertThat(instance.checksum()).isNotEqualTo(Instance.resolve("C3k.1", folder).checksum());
  }

  @Test
  void aBestKnownLengthIsNoOptimum() {
    Instance instance = Instance.resolve("E10k.0", folder);

    assertThat(instance.optimum()).isEmpty();
    assertThat(instance.bestKnown()).hasValue(71_865_826);
    assertThat(instance.withScale(2).bestKnown()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"E10k", "E20k.0", "C1k.10"})
  void aNearMissIsToldHowNamesAreMade(String name) {
    assertThatThrownBy(() -> Instance.resolve(name, folder)).hasMessageContaining("as in E10k.0");
  }

  private static String place(Problem problem, int city) {
    return (int) problem.coordinate(city, 0) + " " + (int) problem.coordinate(city, 1);
  }
}
