package org.vsrlkh.policy;

/** What an update knows of the episode after its own step. The search keeps track of only one. */
public enum Lookahead {
  /** The highest value among the next state's actions: max Q(s', a'). */
  BEST_NEXT_VALUE,
  /** The value of the action that was taken next, Q(s', a'); 0 at the episode's end. */
  NEXT_VALUE,
  /** The sum of the rewards of all later steps; 0 at the episode's end. */
  LATER_REWARDS
}
