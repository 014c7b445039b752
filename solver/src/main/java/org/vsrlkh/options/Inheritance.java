package org.vsrlkh.options;

import java.util.Locale;

/** What a chained run of a learning variant takes over from the run before it. */
public enum Inheritance {
  /** The Q-values, ε and rule, and the tour edges that have outranked a candidate. */
  EDGES,
  /** The Q-values of the initial candidates, ε and the rule. */
  VALUES,
  /** Nothing: as with {@code lkh}, the runs are joined only by merging their tours. */
  NOTHING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
