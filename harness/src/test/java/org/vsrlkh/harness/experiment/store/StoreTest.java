package org.vsrlkh.harness.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.io.InputException;
import org.vsrlkh.progress.Progress;

class StoreTest {
  private static final String KEY = "ab".repeat(16);
  private static final RunRecord RECORD =
      new RunRecord(
          KEY,
          "i",
          new Outcome(7, null, 2, 30, 0.1, 0.2, "trials"),
          List.of(new Progress(1, 9, 0.1, 7)),
          "cpu",
          "b",
          false);

  @TempDir Path out;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void keepsFormatOne() throws IOException {
    Store store = new Store(out, warnings::add);
    store.fail(KEY, RunStatus.HUNG, "why", "the log");
    store.put(RECORD, "1 2 3\n");

    assertThat(Files.readAllLines(file()).subList(1, 3))
        .containsExactly(
            ("COMMENT : {'key':'"
                    + KEY
                    + "','identity':'i','outcome':{'length':7,'lowerBound':null,'trials':2,'work':30,"
                    + "'preprocessSeconds':0.1,'searchSeconds':0.2,'stop':'trials'},"
                    + "'improvements':[{'trial':1,'work':9,'seconds':0.1,'length':7}],'cpu':'cpu','build':'b'}")
                .replace('\'', '"'),
            "1 2 3");
    assertThat(store.find(KEY)).contains(RECORD);
    assertThat(store.tour(KEY)).contains("1 2 3\n");
    assertThat(store.failure(KEY)).isEmpty();
    assertThat(out.resolve("store/logs/" + KEY + ".log")).content().contains("the log");
  }

  @Test
  void noticesEveryChangedByteAndEveryCut() throws IOException {
    Store store = new Store(out, warnings::add);
    store.put(RECORD, "1 2 3\n");
    byte[] sound = Files.readAllBytes(file());

    for (int index = 0; index < sound.length; index++) {
      byte[] changed = sound.clone();
      changed[index] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(sound, index))) {
        Files.write(file(), damaged);
        assertThat(store.find(KEY)).isEmpty();
      }
    }
    assertThat(warnings).singleElement().asString().contains(file() + " is damaged");
  }

  @Test
  void refusesAnotherFormat() throws IOException {
    new Store(out, warnings::add).create();
    Files.writeString(out.resolve("store/format"), "2\n");

    assertThatThrownBy(() -> new Store(out, warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format '2'");
  }

  private Path file() {
    return out.resolve("store/runs/ab/" + KEY + ".tour");
  }
}
