package org.vsrlkh.harness.experiment.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathMaskTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--out=#/base/results/local|--out=results/local",
        "#/base/a.tsp,b/c.tsp,#/d.tsp|a.tsp,b/c.tsp,.../d.tsp",
        "cannot run \"#/Jo's files, old/LKH\": error=2|cannot run \".../LKH\": error=2",
        "#/base/../Jo's files, old/x|.../x",
        "#/base2/x|.../x",
        "../../home/jo/x.yaml|.../x.yaml",
        "-cp /gone/a.jar:/gone/b.jar -I/gone/c|-cp .../a.jar:.../b.jar -I.../c",
        "n/10, 1 / 2, https://example.org/a/b (log: store/a.log)|n/10, 1 / 2, https://example.org/a/b (log: store/a.log)"
      })
  void hidesAllButWhatLiesInTheBase(String text, String masked) throws IOException {
    Files.createDirectories(folder.resolve("Jo's files, old"));
    PathMask mask = PathMask.inside(Files.createDirectories(folder.resolve("base")));

    assertThat(mask.text(text.replace("#", folder.toString()))).isEqualTo(masked);
  }

  @Test
  void theRootIsNoBase() {
    assertThat(PathMask.inside(Path.of("/")).path(Path.of("/home/jo/a"))).isEqualTo(".../a");
  }
}
