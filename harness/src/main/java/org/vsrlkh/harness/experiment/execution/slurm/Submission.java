package org.vsrlkh.harness.experiment.execution.slurm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.vsrlkh.harness.experiment.plan.Job;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.harness.experiment.store.Store;

/**
 * The folder of one job array. Its name is the job's, and is chosen before sbatch is called, so the
 * job is found again even if the runner died before it learnt the id.
 */
record Submission(Store store, String name) {
  private static final String PREFIX = "vsrlkh-";
  private static final String OPEN = "open";
  private static final String JOB_ID = "job-id";

  /** The tasks whose end has not been noted yet, each with the keys of its runs. */
  record Open(List<OpenTask> tasks) {}

  /** A task that may still run. */
  record OpenTask(int index, List<String> keys) {}

  static Submission create(Store store, List<Task> tasks, String script) {
    Submission submission =
        new Submission(store, PREFIX + UUID.randomUUID().toString().substring(0, 13));
    List<OpenTask> open = new ArrayList<>();
    for (int index = 0; index < tasks.size(); index++) {
      store.writeRecord(submission.file("task-" + index), tasks.get(index));
      open.add(
          new OpenTask(
              index, Job.runsOf(tasks.get(index).jobs()).stream().map(Job.Run::key).toList()));
    }
    store.writePlain(submission.script(), script.getBytes(UTF_8));
    store.writeRecord(submission.file(OPEN), new Open(open));
    return submission;
  }

  static List<Submission> allOpen(Store store) {
    String[] names = store.area("slurm").toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        .map(name -> new Submission(store, name))
        .filter(
            submission -> submission.name.startsWith(PREFIX) && Files.exists(submission.file(OPEN)))
        .toList();
  }

  Path folder() {
    return store.area("slurm").resolve(name).toAbsolutePath();
  }

  /** Slurm expands a % in the folder's path too, even if the pattern is relative. */
  String logPattern(boolean array) {
    return folder().toString().replace("%", "%%") + (array ? "/task-%a.log" : "/task-0.log");
  }

  Path script() {
    return file("job.sh");
  }

  void accepted(String jobId) {
    store.writePlain(file(JOB_ID), jobId.getBytes(UTF_8));
  }

  /**
   * Gives the runs that ended tasks left unmade their cause, and adds the others' to {@code live}.
   */
  void settle(Queue queue, Map<String, String> live) {
    List<OpenTask> before =
        store.readRecord(file(OPEN), Open.class).map(Open::tasks).orElse(List.of());
    List<OpenTask> still = new ArrayList<>();
    String jobId = text(JOB_ID);
    for (OpenTask task : before) {
      Optional<String> known = queue.state(name, task.index());
      if (known.isPresent() && Queue.end(known.get()).isEmpty()) {
        still.add(task);
        task.keys().forEach(key -> live.put(key, jobId.isEmpty() ? name : jobId));
      } else if (known.isPresent() || !jobId.isEmpty()) {
        String log = text("task-" + task.index() + ".log");
        close(task, known.orElseGet(() -> Queue.stateInLog(log)), jobId, log);
      }
    }
    if (still.isEmpty()) {
      file(OPEN).toFile().delete();
    } else if (still.size() < before.size()) {
      store.writeRecord(file(OPEN), new Open(still));
    }
  }

  private void close(OpenTask task, String state, String jobId, String log) {
    RunStatus status = Queue.end(state).orElseThrow();
    String hint =
        state.equals("FAILED") && log.isEmpty()
            ? " with no output; do the nodes share this directory?"
            : "";
    for (String key : task.keys()) {
      if (status != RunStatus.OK && store.find(key).isEmpty() && store.failure(key).isEmpty()) {
        store.fail(
            key,
            status,
            "Slurm task " + jobId + "_" + task.index() + " ended as " + state + hint,
            log);
      }
    }
  }

  private Path file(String fileName) {
    return folder().resolve(fileName);
  }

  private String text(String fileName) {
    try {
      return Files.readString(file(fileName), ISO_8859_1);
    } catch (IOException notWritten) {
      return "";
    }
  }
}
