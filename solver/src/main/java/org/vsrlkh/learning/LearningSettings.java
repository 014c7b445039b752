package org.vsrlkh.learning;

import java.util.List;

/**
 * How a variant learns.
 *
 * @param rules the update rules, used in turn; none for a variant that neither learns nor explores
 * @param epsilon the chance of exploring at the start
 * @param beta the factor by which that chance shrinks at the start of each trial
 * @param lambda the learning rate
 * @param gamma the discount
 * @param maxNum the trials without a better tour before the next rule takes over
 * @param everyStep whether to update at every step, or only along improving moves
 */
public record LearningSettings(
    List<Rule> rules,
    double epsilon,
    double beta,
    double lambda,
    double gamma,
    int maxNum,
    boolean everyStep) {
  /** Neither learning nor exploring. */
  public static final LearningSettings NONE = new LearningSettings(List.of(), 0, 1, 0, 0, 1, false);
}
