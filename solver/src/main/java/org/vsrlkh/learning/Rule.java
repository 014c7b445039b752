package org.vsrlkh.learning;

/** How a Q-value is updated. */
public enum Rule {
  /** Towards the reward plus the discounted best value of the next state. */
  Q_LEARNING,
  /** Towards the reward plus the discounted value of the action taken next. */
  SARSA,
  /** To the sum of the rewards from this step to the path's end. */
  MONTE_CARLO
}
