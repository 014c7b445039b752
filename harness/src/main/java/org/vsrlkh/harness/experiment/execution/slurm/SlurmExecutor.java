package org.vsrlkh.harness.experiment.execution.slurm;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.vsrlkh.harness.experiment.config.Experiment;
import org.vsrlkh.harness.experiment.config.SlurmSettings;
import org.vsrlkh.harness.experiment.execution.Capacity;
import org.vsrlkh.harness.experiment.execution.RunListener;
import org.vsrlkh.harness.experiment.execution.Words;
import org.vsrlkh.harness.experiment.plan.Job;
import org.vsrlkh.harness.experiment.store.Store;
import org.vsrlkh.io.InputException;

/**
 * Makes runs as Slurm job arrays over a store that the nodes share. All its state is in that store,
 * so any later call carries on.
 *
 * @param store the store
 * @param commands Slurm's client programs
 * @param err where to say what happens
 */
public record SlurmExecutor(Store store, Commands commands, PrintWriter err) {
  private static final String LOCK = "slurm";
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks) *= *(\\d+)");
  private static final long OVERHEAD_MEGABYTES =
      2 * Capacity.JVM_MEGABYTES + BatchScript.SUPERVISOR_MEGABYTES;
  private static final Duration TICK = Duration.ofMillis(100);

  /** squeue(1) asks that scripts spare the controller, so the pause grows to a minute. */
  private static final int MOST_TICKS = 600;

  /**
   * Notes the tasks that have ended. It calls Slurm only if some were open.
   *
   * @return the job id of each run whose task is still queued or running, by key
   */
  public Map<String, String> settle() {
    return Submission.allOpen(store).isEmpty()
        ? Map.of()
        : store.locks().holding(LOCK, () -> {}, this::settleLocked);
  }

  /** Submits the jobs that are not queued already. */
  public void submit(List<Job> jobs, Experiment experiment) {
    String out = store.out().toAbsolutePath().toString();
    // A backslash turns off sbatch's patterns, and a colon would split the class path.
    if (out.contains("\\") || out.contains(":")) {
      throw new InputException(out, "on Slurm, the path of --out can have no backslash or colon");
    }
    int sent = store.locks().holding(LOCK, () -> {}, () -> submitLocked(jobs, experiment));
    int queued = Job.runsOf(jobs).size() - sent;
    if (queued > 0) {
      err.println("Queued already, or behind a queued run of their chain: " + queued + " runs");
    }
  }

  /** Waits until no task has any of the runs, or until interrupted. */
  public void await(List<Job.Run> runs, RunListener listener, BooleanSupplier interrupted) {
    List<Job.Run> waiting = new ArrayList<>(runs);
    for (int ticks = 10; !waiting.isEmpty(); ticks = Math.min(MOST_TICKS, ticks + ticks / 5)) {
      for (int tick = 0; tick < ticks && !interrupted.getAsBoolean(); tick++) {
        LockSupport.parkNanos(TICK.toNanos());
      }
      if (interrupted.getAsBoolean()) {
        return;
      }
      try {
        Map<String, String> live = settle();
        waiting.removeIf(run -> reportIfEnded(run, live, listener));
      } catch (UncheckedIOException e) {
        err.println(e.getMessage() + "; trying again");
      }
    }
  }

  private boolean reportIfEnded(Job.Run run, Map<String, String> live, RunListener listener) {
    if (store.find(run.key()).isPresent()) {
      listener.finished(run, 0);
    } else if (live.containsKey(run.key())) {
      return false;
    } else {
      store
          .failure(run.key())
          .ifPresentOrElse(failure -> listener.failed(run, failure), () -> listener.skipped(run));
    }
    return true;
  }

  private Map<String, String> settleLocked() {
    Map<String, String> live = new HashMap<>();
    List<Submission> open = Submission.allOpen(store);
    if (!open.isEmpty()) {
      Queue queue = new Queue(commands);
      open.forEach(submission -> submission.settle(queue, live));
    }
    return live;
  }

  private int submitLocked(List<Job> jobs, Experiment experiment) {
    Map<String, String> live = settleLocked();
    List<Job> free =
        jobs.stream()
            .filter(job -> job.runs().stream().noneMatch(run -> live.containsKey(run.key())))
            .filter(job -> job.runs().stream().anyMatch(run -> store.find(run.key()).isEmpty()))
            .toList();
    if (free.isEmpty()) {
      return 0;
    }
    SlurmSettings settings = experiment.slurm();
    warnOfLongRuns(free, settings);
    long memory =
        settings.memoryMegabytes() > 0
            ? settings.memoryMegabytes()
            : 2 * Capacity.neededMegabytes(experiment.instances()) + OVERHEAD_MEGABYTES;
    long heap = Math.max(memory / 4, memory - OVERHEAD_MEGABYTES);
    List<Task> tasks =
        Task.pack(free, settings.packSeconds()).stream()
            .map(pack -> new Task(pack, heap, experiment.hangSeconds()))
            .toList();
    int limit = arrayLimit();
    String script = BatchScript.text(store, settings);
    for (int from = 0; from < tasks.size(); from += Math.max(1, limit)) {
      List<Task> part = tasks.subList(from, Math.min(tasks.size(), from + Math.max(1, limit)));
      send(Submission.create(store, part, script), part, limit > 0, memory, settings);
    }
    return Job.runsOf(free).size();
  }

  private void send(
      Submission submission, List<Task> tasks, boolean array, long memory, SlurmSettings settings) {
    List<String> sbatch =
        new ArrayList<>(List.of("sbatch", "--parsable", "--ntasks=1", "--cpus-per-task=1"));
    // sbatch refuses two ways of asking for memory.
    if (settings.options().stream().noneMatch(option -> option.matches("--mem(-per-cpu)?=.*"))) {
      sbatch.add("--mem=" + memory + "M");
    }
    sbatch.addAll(settings.options());
    sbatch.add("--job-name=" + submission.name());
    sbatch.add("--chdir=" + submission.folder());
    sbatch.add("--output=" + submission.logPattern(array));
    if (array) {
      sbatch.add(
          "--array=0-"
              + (tasks.size() - 1)
              + (settings.maxParallel() > 0 ? "%" + settings.maxParallel() : ""));
    }
    sbatch.add(submission.script().toString());
    List<Job.Run> runs = tasks.stream().flatMap(task -> Job.runsOf(task.jobs()).stream()).toList();
    runs.forEach(run -> store.clearFailure(run.key()));
    String jobId = commands.output(sbatch).strip().replaceFirst(";.*", "");
    submission.accepted(jobId);
    err.println(
        "Submitted job " + jobId + ": " + runs.size() + " runs in " + tasks.size() + " tasks");
  }

  /** Returns the most tasks in an array; 0 if the site has turned arrays off. */
  private int arrayLimit() {
    return ARRAY_LIMIT
        .matcher(commands.output(List.of("scontrol", "show", "config")))
        .results()
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .orElse(0);
  }

  private void warnOfLongRuns(List<Job> jobs, SlurmSettings settings) {
    long time = settings.timeSeconds();
    List<Job.Run> tooLong =
        Job.runsOf(jobs).stream().filter(run -> time > 0 && run.seconds() > time).toList();
    if (!tooLong.isEmpty()) {
      err.println(
          ("Warning: " + tooLong.size() + " runs, such as " + tooLong.get(0).title())
              + (", may each take longer than a task's " + Words.duration((double) time))
              + ". A run that is cut off starts again from its beginning.");
    }
  }
}
