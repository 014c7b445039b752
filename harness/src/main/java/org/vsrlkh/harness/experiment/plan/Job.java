package org.vsrlkh.harness.experiment.plan;

import java.util.List;

/**
 * Runs that one worker makes in order: an independent run, or what is left of a chain.
 *
 * @param preparation the key of the preparation that they need
 * @param runs the runs
 */
public record Job(String preparation, List<Run> runs) {
  /**
   * A run to make.
   *
   * @param key its key in the store
   * @param title what to call it in a message
   * @param spec what decides its result
   * @param seconds its estimated CPU time
   */
  public record Run(String key, String title, RunSpec spec, double seconds) {}

  /** Returns the estimated CPU time. */
  public double seconds() {
    return runs.stream().mapToDouble(Run::seconds).sum();
  }

  /** Returns the runs of all the jobs. */
  public static List<Run> runsOf(List<Job> jobs) {
    return jobs.stream().flatMap(job -> job.runs().stream()).toList();
  }
}
