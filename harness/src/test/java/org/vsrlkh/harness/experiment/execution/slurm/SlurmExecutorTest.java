package org.vsrlkh.harness.experiment.execution.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsrlkh.harness.experiment.plan.Planned;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.harness.experiment.store.Failure;
import org.vsrlkh.harness.experiment.store.Store;

/** What a real one-node Slurm cannot be made to do. {@code make test-slurm} covers the rest. */
class SlurmExecutorTest {
  @TempDir Path folder;
  private final List<List<String>> submitted = new ArrayList<>();
  private String config = "MaxArraySize = 1001";
  private String queue = "";
  private String broken = "";
  private Planned planned;
  private Store store;
  private SlurmExecutor slurm;

  @BeforeEach
  void planFiveTasksOfTwoRuns() throws IOException {
    planned =
        Planned.of(
            folder,
            "instances: usa13509, variants: vsr, runs: 10, time_limit: 10, slurm: {pack_seconds: 25, max_parallel: 4}");
    store = new Store(folder, message -> {});
    store.create();
    slurm = new SlurmExecutor(store, this::answer, new PrintWriter(Writer.nullWriter()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MaxArraySize = 1001|0-4%4",
        "MaxArraySize = 3|0-2%4 0-1%4",
        "MaxArraySize = 9 SchedulerParameters = a,max_array_tasks=4|0-3%4 0-0%4",
        "MaxArraySize = 0|none none none none none"
      })
  void keepsToTheSitesLimitOnArrays(String limits, String arrays) {
    config = limits;
    submit();

    assertThat(submitted)
        .extracting(command -> option(command, "--array="))
        .containsExactly(arrays.split(" "));
  }

  @Test
  void sendsAgainOnlyWhatHasLeftTheQueue() {
    submit();
    queue =
        "RUNNING|0|@\nSUSPENDED|1|@\nNODE_FAIL|2|@\nREQUEUED|2|@\nCANCELLED|3-4%4|@"
            .replace("@", jobName());

    assertThat(slurm.settle()).hasSize(6);
    assertThat(store.failure(key(9)).map(Failure::status)).contains(RunStatus.CANCELLED);
    submit();
    assertThat(option(submitted.get(1), "--array=")).isEqualTo("0-1%4");
    assertThat(store.failure(key(9))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "*** JOB 7 ON n CANCELLED AT 2026-01-01T00:00:00 DUE TO TIME LIMIT ***, TIMED_OUT",
    "*** JOB 7 ON n CANCELLED AT 2026-01-01T00:00:00 DUE TO PREEMPTION ***, PREEMPTED",
    "*** JOB 7 ON n CANCELLED AT 2026-01-01T00:00:00 ***, CANCELLED",
    "java: command not found, CRASHED"
  })
  void readsTheEndOfAForgottenTaskFromItsLog(String log, RunStatus status) throws IOException {
    submit();
    Files.writeString(Path.of(option(submitted.get(0), "--chdir="), "task-0.log"), log);

    assertThat(slurm.settle()).isEmpty();
    assertThat(store.failure(key(0)).map(Failure::status)).contains(status);
  }

  @Test
  void sendsNothingTwiceWhenSlurmFailsToAnswer() {
    broken = "sbatch";
    assertThatThrownBy(this::submit).hasMessage("sbatch timed out");
    broken = "squeue";
    assertThatThrownBy(this::submit).hasMessage("squeue timed out");
    broken = "";
    queue = "PENDING|0-4|" + jobName();
    submit();

    assertThat(submitted).hasSize(1);
  }

  private void submit() {
    slurm.submit(planned.jobs(), planned.experiment());
  }

  private String answer(List<String> command) {
    String program = command.get(0);
    if (program.equals("sbatch")) {
      submitted.add(command);
    }
    if (program.equals(broken)) {
      throw new UncheckedIOException(program + " timed out", new IOException());
    }
    return program.equals("sbatch") ? "7;cluster\n" : program.equals("squeue") ? queue : config;
  }

  private String key(int run) {
    return planned.results().runs().get(run).key();
  }

  private String jobName() {
    return option(submitted.get(0), "--job-name=");
  }

  private static String option(List<String> command, String prefix) {
    return command.stream()
        .filter(word -> word.startsWith(prefix))
        .map(word -> word.substring(prefix.length()))
        .findFirst()
        .orElse("none");
  }
}
