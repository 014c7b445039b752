package org.vsrlkh.harness.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.io.ProblemFile;

/** The instances that the program carries. */
class TsplibTest {
  @Test
  void allInstancesAreReadAsTheIndexDescribesThem() {
    assertThat(Tsplib.all()).hasSize(111);
    for (Tsplib.Entry entry : Tsplib.all()) {
      ProblemFile file = Instance.of(entry).load();
      assertThat(file.problem().size()).as(entry.name()).isEqualTo(entry.cities());
      assertThat(file.problem().metric()).as(entry.name()).isEqualTo(entry.metric());
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void theAsymmetricInstancesAreInASetOfTheirOwn() {
    for (Tsplib.Entry entry : Tsplib.set("atsp").orElseThrow()) {
      ProblemFile file = Instance.named(entry.name()).orElseThrow().load();
      assertThat(file.problem().size()).as(entry.name()).isEqualTo(entry.cities());
      assertThat(file.problem().isAsymmetric()).as(entry.name()).isTrue();
      assertThat(file.warnings()).isEmpty();
      assertThat(entry.sets()).containsExactly("atsp");
    }
  }

  @Test
  void theSetsHaveThePapersSizes() {
    assertThat(Tsplib.SETS.stream().map(set -> Tsplib.set(set).orElseThrow().size()))
        .containsExactly(74, 37, 27, 10, 111, 19);
  }

  @Test
  void onlyAnUnscaledNameBringsAnOptimum(@TempDir Path folder) throws IOException {
    Instance named = Instance.resolve("LINHP318", folder);
    Files.copy(named.open(), folder.resolve("lin318.tsp"));
    Instance file = Instance.resolve("lin318.tsp", folder);

    assertThat(named.optimum()).hasValue(41345);
    assertThat(named.withScale(10).optimum()).isEmpty();
    assertThat(file.optimum()).isEmpty();
    assertThat(file.checksum())
        .isEqualTo(named.checksum())
        .isNotEqualTo(Instance.resolve("lin318", folder).checksum());
  }

  @Test
  void aMisspeltNameGetsTheNearest(@TempDir Path folder) {
    assertThatThrownBy(() -> Instance.resolve("berlin25", folder))
        .hasMessageContaining("did you mean 'berlin52'?");
  }
}
