package org.vsrlkh.harness.experiment.execution.slurm;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tasks that Slurm has not taken yet. A site may limit a user's submitted jobs, each task of an
 * array counts as one, and an array beyond the limit is refused whole. Users often cannot read that
 * limit, so it is found by halving.
 */
final class Backlog {
  private final Sbatch sbatch;
  private final List<Task> waiting;
  private final List<Task> sent = new ArrayList<>();

  /** How many of the tasks were in the queue when it was last found full. */
  private int room;

  Backlog(Sbatch sbatch, List<Task> tasks) {
    this.sbatch = sbatch;
    waiting = new ArrayList<>(tasks);
    room = tasks.size();
  }

  /**
   * Sends as many tasks as Slurm takes.
   *
   * @param live the keys of the runs that are queued or running
   * @throws UncheckedIOException if sbatch fails in a way that waiting will not mend
   */
  void feed(Set<String> live) {
    sent.removeIf(task -> task.keys().stream().noneMatch(live::contains));
    // Another runner may have sent these.
    waiting.removeIf(task -> task.keys().stream().anyMatch(live::contains));
    int size = Math.max(1, room - sent.size());
    boolean refused = false;
    while (!waiting.isEmpty() && size > 0) {
      size = Math.min(size, Math.min(alikeAtTheFront(), sbatch.mostTasks()));
      List<Task> part = waiting.subList(0, size);
      try {
        sbatch.send(part);
        sent.addAll(part);
        part.clear();
        size = refused ? size / 2 : 2 * size;
      } catch (UncheckedIOException e) {
        Refusal cause = Refusal.of(String.valueOf(e.getMessage()));
        boolean hopeless = size == 1 && sent.isEmpty() && live.isEmpty();
        if (cause == Refusal.OTHER || (cause == Refusal.SOME_LIMIT && hopeless)) {
          throw e;
        }
        refused = true;
        size /= 2;
      }
    }
    room = sent.size();
  }

  /** All tasks of an array get the same number of cores. */
  private int alikeAtTheFront() {
    int threads = waiting.get(0).threads();
    return (int) waiting.stream().takeWhile(task -> task.threads() == threads).count();
  }

  /** Returns the keys of the runs that are still to be sent. */
  Set<String> keys() {
    return waiting.stream().flatMap(task -> task.keys().stream()).collect(Collectors.toSet());
  }

  int size() {
    return waiting.size();
  }
}
