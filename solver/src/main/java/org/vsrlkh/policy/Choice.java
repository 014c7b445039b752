package org.vsrlkh.policy;

/**
 * The candidates of one city that may still be tried, in the order of its list. The search reuses
 * the object, so it holds only during {@link Policy#choose}.
 */
public interface Choice {
  /** Returns how many there are: at least 2. */
  int count();

  /** Returns a candidate's action, as {@link Policy#update} will know it. */
  int action(int index);

  /** Returns a candidate's value. */
  double value(int index);

  /** Returns this trial's ε: {@code epsilon}, multiplied by {@code beta} in each trial. */
  double epsilon();

  /** Returns the run's next random number, from 0 up to but not including 1. */
  double random();

  /** The paper's choice: with the chance ε any candidate, and else the one of the highest value. */
  int epsilonGreedy();
}
