package org.vsrlkh.harness.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.Solver;
import org.vsrlkh.harness.experiment.results.RunRow;

class PlanTest {
  @TempDir Path folder;

  @Test
  void everySettingThatDecidesAResultChangesTheKey() throws IOException {
    List<String> keys = new ArrayList<>();
    for (String change :
        List.of(
            "",
            "seed: 2",
            "max_trials: 5",
            "time_limit: 5",
            "work_limit: 5",
            "protocol: chained",
            "stop_at_optimum: false")) {
      keys.add(lastKey("instances: eil51, variants: vsr, " + change));
    }
    keys.add(lastKey("instances: eil51, variants: vsr, protocol: chained, seed: 0, runs: 2"));
    keys.add(lastKey("instances: eil51, variants: lkh"));
    keys.add(lastKey("instances: eil51, variants: {variant: vsr, gamma: 0.5}"));
    keys.add(lastKey("instances: {name: eil51, optimum: 426, scale: 2}, variants: vsr"));
    for (String points : List.of("0 0\n5 0\n5 5\n0 5\n", "0 0\n5 0\n5 5\n0 6\n")) {
      Files.writeString(folder.resolve("own.txt"), points);
      keys.add(lastKey("instances: own.txt, variants: vsr"));
    }

    assertThat(keys).doesNotHaveDuplicates();
    assertThat(
            Planned.of(folder, "instances: eil51, variants: vsr")
                .jobs()
                .get(0)
                .runs()
                .get(0)
                .spec()
                .identity())
        .contains(" search=" + Solver.SEARCH_VERSION + " ");
  }

  @Test
  void theSameRunInOtherWordsIsPlannedOnce() throws IOException {
    Planned planned =
        Planned.of(
            folder,
            "name: other, instances: EIL51, variants: [vsr, {variant: VSR-LKH, epsilon: 4e-1, max_trials: n}]");

    assertThat(planned.results().runs())
        .extracting(RunRow::key)
        .hasSize(2)
        .containsOnly(lastKey("instances: eil51, variants: vsr"));
    assertThat(planned.jobs()).hasSize(1);
  }

  @Test
  void variantsTakeTurnsAndAChainIsOneJob() throws IOException {
    Planned planned =
        Planned.of(
            folder,
            "instances: eil51, runs: 2, variants: [lkh, q, {variant: vsr, protocol: chained}]");

    assertThat(planned.jobs())
        .extracting(
            job ->
                job.runs().stream()
                    .map(run -> run.title().replace(" on eil51, seed", ""))
                    .toList()
                    .toString())
        .containsExactly("[lkh 1]", "[q 1]", "[vsr 1, vsr 2]", "[lkh 2]", "[q 2]");
    assertThat(planned.jobs())
        .extracting(Job::preparation)
        .containsOnly(planned.jobs().get(0).preparation());
  }

  @Test
  void estimatesFromLimitsThenThePaperThenTheSize() throws IOException {
    Files.writeString(folder.resolve("own.txt"), "0 0\n5 0\n5 5\n0 5\n");
    String instances =
        "[{name: usa13509, time_limit: 7}, {name: rl11849, work_limit: %d}, pr76, own.txt]"
            .formatted((long) (3 * Estimate.WORK_PER_SECOND));
    Planned planned = Planned.of(folder, "variants: vsr, instances: " + instances);

    // The paper has 0.04 s for pr76, and our solver is given a fifth of that.
    assertThat(planned.jobs()).extracting(Job::seconds).startsWith(7.0, 3.0, 0.008);
    assertThat(new Estimate(planned.results()).basis())
        .isEqualTo("their limits (2), the paper's times (1), the number of cities (1)");
  }

  @Test
  void anEstimateDoesNotFollowThePapersOutlyingTimes() throws IOException {
    // The paper has 10,771 s for a run on fl1577; one of ours with every trial takes minutes.
    Planned planned = Planned.of(folder, "variants: vsr, instances: fl1577");

    assertThat(new Estimate(planned.results()).totalSeconds()).isBetween(100.0, 300.0);
  }

  private String lastKey(String keys) throws IOException {
    List<RunRow> runs = Planned.of(folder, keys).results().runs();
    return runs.get(runs.size() - 1).key();
  }

  @Test
  void anAsymmetricInstanceHasTwiceAsManyTrialsUnlessLimited() throws IOException {
    List<RunSpec> specs =
        Job.runsOf(
                Planned.of(
                        folder,
                        "instances: br17, variants: [vsr, {variant: vsr, max_trials: n}, {variant: vsr, max_trials: 2*n}]")
                    .jobs())
            .stream()
            .map(Job.Run::spec)
            .toList();

    assertThat(specs)
        .extracting(spec -> spec.settings().get("max_trials"))
        .containsExactly(null, "17");
  }
}
