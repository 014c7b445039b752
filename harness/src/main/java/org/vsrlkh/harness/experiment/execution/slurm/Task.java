package org.vsrlkh.harness.experiment.execution.slurm;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.harness.experiment.execution.Capacity;
import org.vsrlkh.harness.experiment.execution.LocalExecutor;
import org.vsrlkh.harness.experiment.execution.ProgressDisplay;
import org.vsrlkh.harness.experiment.plan.Job;
import org.vsrlkh.harness.experiment.store.Store;
import org.vsrlkh.harness.process.Interruption;

/**
 * One task of a job array: jobs that a node makes with one worker, as the local executor would.
 *
 * @param jobs the jobs
 * @param heapMegabytes the worker's heap
 * @param hangSeconds how long a run may show no sign of life
 */
public record Task(List<Job> jobs, long heapMegabytes, double hangSeconds) {
  /** The last line in the log of a task that tried all its runs. */
  static final String FINISHED = "The task is finished.";

  /** Makes a task's runs on a node. The arguments are the output directory and the task's file. */
  public static void main(String[] args) {
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    try (Interruption interruption = Interruption.watch();
        Store store = new Store(Path.of(args[0]), log::println)) {
      Task task = store.readRecord(Path.of(args[1]), Task.class).orElseThrow();
      try (ProgressDisplay progress = new ProgressDisplay(log, false, Job.runsOf(task.jobs), 1)) {
        new LocalExecutor(store, new Capacity(1, task.heapMegabytes), task.hangSeconds, progress)
            .run(task.jobs, interruption);
      }
      if (!interruption.getAsBoolean()) {
        log.println(FINISHED);
      }
    } catch (UncheckedIOException e) {
      log.println(e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the cores that it takes, which are the same for all its jobs. */
  int threads() {
    return jobs.get(0).threads();
  }

  /** Returns the keys of its runs, in order. */
  List<String> keys() {
    return Job.runsOf(jobs).stream().map(Job.Run::key).toList();
  }

  /** Packs neighbours, which tend to share an instance, up to a time. A longer job goes alone. */
  static List<List<Job>> pack(List<Job> jobs, double seconds) {
    List<List<Job>> packs = new ArrayList<>();
    List<Job> open = new ArrayList<>();
    double filled = 0;
    for (Job job : jobs) {
      if (job.seconds() >= seconds) {
        packs.add(List.of(job));
        continue;
      }
      if (open.isEmpty() || filled + job.seconds() > seconds) {
        open = new ArrayList<>();
        packs.add(open);
        filled = 0;
      }
      open.add(job);
      filled += job.seconds();
    }
    return packs;
  }
}
