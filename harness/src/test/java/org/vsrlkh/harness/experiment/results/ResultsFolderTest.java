package org.vsrlkh.harness.experiment.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import org.vsrlkh.io.InputException;

class ResultsFolderTest {
  @TempDir Path folder;

  @Test
  void readsBackExactlyWhatWasWritten() {
    Sample sample = new Sample().instance("007", 5, null).swept("e", "epsilon", "0.10");
    for (String name : new String[] {"=1+1", "'quoted", "a,\"b\"\nc", "-x", "007", "null", "中😀"}) {
      sample.run(name, name, new Outcome(-5, 1.0e-7, 3, 1L << 60, 0.1 + 0.2, 1.0e9 / 3, "time"));
      sample.improvement(1.0e-5, 12).lacking(name, name, RunStatus.CRASHED);
    }
    ResultsFolder.write(folder, sample.results());

    assertThat(ResultsFolder.read(folder)).isEqualTo(sample.results());
    assertThat(folder.resolve("runs.csv")).content().contains("'=1+1").doesNotContain("E-");
  }

  @Test
  void aFailedRunHasEmptyFiguresUnderTheFixedColumns() throws IOException {
    ResultsFolder.write(folder, new Sample().lacking("a", "vsr", RunStatus.HUNG).results());

    var lines = Files.readAllLines(folder.resolve("runs.csv"));
    assertThat(lines.get(0))
        .startsWith(
            "instance,variant,protocol,seed,status,length,optimum,trials,work,preprocess_seconds,"
                + "search_seconds,");
    assertThat(lines.get(1)).startsWith("a,vsr,independent,1,hung,,1000,,,,,");
  }

  @Test
  void namesTheFileAndLineOfDamage() throws IOException {
    expectFault(
        "runs.csv", t -> t.replace("1002", "ten"), "runs.csv:3", "'ten' is not a valid length");
    expectFault("runs.csv", t -> t.replace("independent,2", "independent,1"), "listed twice");
    expectFault("runs.csv", t -> t.replace("a,vsr", "b,vsr"), "not part of this experiment");
    expectFault("runs.csv", t -> t.substring(0, t.length() - 30), "runs.csv:3", "cells");
    expectFault("runs.csv", t -> t.replace(",seed,", ",sd,"), "'seed' is missing");
    expectFault("traces.csv", t -> "", "traces.csv", "empty");
    expectFault("manifest.yaml", t -> t.replace("format: 1", "format: 2"), "format 2");
    expectFault("manifest.yaml", t -> t.replace("cities", "towns"), "damaged", "cities");
  }

  @Test
  void saysWhatFolderItExpected() {
    assertThatThrownBy(() -> ResultsFolder.read(folder)).hasMessageContaining("no manifest.yaml");
  }

  private void expectFault(String name, UnaryOperator<String> damage, String... words)
      throws IOException {
    ResultsFolder.write(folder, new Sample().runs("a", "vsr", 1001, 1002).results());
    Path file = folder.resolve(name);
    Files.writeString(file, damage.apply(Files.readString(file)));
    assertThatThrownBy(() -> ResultsFolder.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
