package org.vsrlkh.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsrlkh.harness.experiment.results.ResultsFolder;
import org.vsrlkh.harness.experiment.store.Store;

/** The commands, flags, keys and store of release 0.1.0, as outside scripts use them. */
@Timeout(300)
class ReleasedInterfaceTest {
  private static final Path RELEASE = Path.of("src", "test", "fixtures", "release-0.1.0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "length, --scale",
    "merge, --out",
    "verify, --rerun --sample-seed --rerun-work",
    "run, --detach",
    "report, --help",
    "status, --help",
    "instances, --help",
    "completion, --version"
  })
  void eachCommandHasItsFlags(String command, String flags) {
    Call help = Call.of(command, "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out().split("[^\\w-]+")).contains(command).contains(flags.split(" "));
  }

  @Test
  void solveTakesEveryFlagAndPrintsEveryKey() throws IOException {
    Path tour = folder.resolve("a.tour");
    assertThat(Call.line("solve burma14 --tour", tour).status()).isZero();

    Call solve =
        Call.line(
            "solve burma14 --variant VSR-LKH --seed 4 --runs 2 --protocol chained --jobs 1"
                + " --max-trials 2 --time-limit 100 --work-limit 1000000 --optimum 3323"
                + " --set epsilon=0.2 --scale 1 --json --quiet --initial-tour",
            tour,
            "--plot",
            folder.resolve("a.svg"));

    assertThat(solve.status()).as(solve.err()).isZero();
    assertThat(solve.json().get(0).fieldNames())
        .toIterable()
        .contains(
            ("instance cities variant protocol seed length optimum lower_bound scale trials work"
                    + " preprocess_seconds search_seconds stop")
                .split(" "));
  }

  @Test
  void runTakesEveryKeyAndEveryFlag() {
    Path file = RELEASE.resolve("every-key.yaml");
    Call keys = Call.line("run --dry-run --out", folder, file);
    Call flags =
        Call.line(
            "run --dry-run --profile quick --instances gr48,st70 --variants lkh --name other"
                + " --runs 3 --seed 2 --protocol chained --max-trials n/2 --time-limit 5"
                + " --work-limit 1e6 --jobs 1 --worker-memory 1G --executor slurm"
                + " --sbatch=--hold --out",
            folder,
            file);

    assertThat(keys.out()).as(keys.err()).contains("2 instances, 5 variants, 15 runs");
    assertThat(flags.out()).as(flags.err()).contains("2 instances, 1 variant, 6 runs");
  }

  @Test
  void everyFileOfItsStoreOpens() throws IOException {
    List<String> damage = new ArrayList<>();
    try (Store store = new Store(RELEASE.resolve("out"), damage::add)) {
      assertThat(store.keys())
          .hasSize(18)
          .allMatch(key -> store.find(key).isPresent() && store.tour(key).isPresent());
      assertThat(store.area("chains").toFile().list())
          .hasSize(12)
          .allMatch(key -> store.cached(Store.Cache.CHAIN, key).isPresent());
      assertThat(store.area("preparations").toFile().list())
          .hasSize(3)
          .allMatch(key -> store.cached(Store.Cache.PREPARATION, key).isPresent());
      assertThat(ResultsFolder.read(store.area("plans").resolve("mine")).runs()).hasSize(18);
    }
    assertThat(damage).isEmpty();
  }

  /** Its manifest has absolute paths, which lead nowhere here. */
  @Test
  void itsFolderVerifiesWhereItLiesNow() {
    Call verify = Call.of("verify", RELEASE.resolve("out/mine"));

    assertThat(verify.out()).contains("checksums of 3 instances", "18 tours", "No faults.");
  }
}
