package org.vsrlkh.harness.experiment.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vsrlkh.progress.LearningState;

/**
 * Everything that an experiment's folder stores, and so everything a report is made from.
 *
 * @param manifest the experiment as resolved
 * @param runs every planned run, by instance, then variant, then seed
 * @param traces the improvements of the runs, in the same order
 * @param learning how the learning went in each traced run, by the run's key
 */
public record ExperimentResults(
    Manifest manifest,
    List<RunRow> runs,
    List<TraceRow> traces,
    Map<String, List<LearningState>> learning) {
  /** Describes results of which no run was traced. */
  public ExperimentResults(Manifest manifest, List<RunRow> runs, List<TraceRow> traces) {
    this(manifest, runs, traces, Map.of());
  }

  /** Returns these results with more traces of the learning; those that they have stay. */
  public ExperimentResults withLearning(Map<String, List<LearningState>> more) {
    Map<String, List<LearningState>> all = new HashMap<>(more);
    all.putAll(learning);
    return new ExperimentResults(manifest, runs, traces, all);
  }

  /** Returns a run's state after each trial; none unless it is finished and was traced. */
  public List<LearningState> learningOf(RunRow run) {
    return run.outcome() == null ? List.of() : learning.getOrDefault(run.key(), List.of());
  }
}
