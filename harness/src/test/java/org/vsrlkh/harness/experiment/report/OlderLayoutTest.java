package org.vsrlkh.harness.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.harness.experiment.results.ResultsFolder;

/** Reports that release 0.1.0 wrote are held to their figures, though the layout has changed. */
class OlderLayoutTest {
  private static final Path PUBLISHED = Path.of("src/test/fixtures/release-0.1.0/published");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"table1", "table2", "overtime"})
  void agreesWithItsRuns(String name) {
    assertThat(check(PUBLISHED.resolve(name))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "summary.csv; ,26132,; ,26131,",
        "table.md; 10/10; 9/10",
        "table.md; \\\\\\*; ''",
        "table.md; '(?m)^.*LKH \\(paper\\).*\\n'; ''",
        "table.md; Best \\| Average; Average | Best",
        "table.md; i5-4590; i5-4591",
        "table.tex; 26132; 26131",
        "totals.tex; /100; /101",
        "cumulative_gap.csv; '(?m)^LKH,d493,.*\\n'; ''",
        "cumulative_gap.csv; (?m)^LKH,d493,0; LKH,d493,1",
        "claims.csv; too few runs to tell; holds",
        "tests.md; 3/2/5; 5/2/3"
      })
  void anEditIsFound(String file, String before, String after) throws IOException {
    copyTable2();
    Path edited = folder.resolve(file);
    Files.writeString(edited, Files.readString(edited).replaceFirst(before, after));

    assertThat(check(folder)).singleElement().asString().startsWith(file + ":");
  }

  @Test
  void aLostFileIsFound() throws IOException {
    copyTable2();
    Files.delete(folder.resolve("table.tex"));

    assertThat(check(folder)).singleElement().asString().startsWith("table.tex: missing");
  }

  private void copyTable2() throws IOException {
    try (Stream<Path> files = Files.list(PUBLISHED.resolve("table2"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private static List<String> check(Path results) {
    return Reports.check(results, ResultsFolder.read(results));
  }
}
