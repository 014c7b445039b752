package org.vsrlkh.learning;

import java.util.List;
import org.vsrlkh.policy.Policy;

/**
 * How a variant learns.
 *
 * @param rules the update rules, used in turn; none for a variant that neither learns nor explores
 * @param epsilon the chance of exploring at the start
 * @param beta the factor by which that chance shrinks at the start of each trial
 * @param maxNum the trials without a better tour before the next rule takes over
 * @param everyStep whether to update at every step, or only along improving moves
 */
public record LearningSettings(
    List<Policy> rules, double epsilon, double beta, int maxNum, boolean everyStep) {
  /** Neither learning nor exploring. */
  public static final LearningSettings NONE = new LearningSettings(List.of(), 0, 1, 1, false);

  /** Returns the same schedule for other rules. */
  public LearningSettings withRules(List<Policy> others) {
    return new LearningSettings(others, epsilon, beta, maxNum, everyStep);
  }
}
