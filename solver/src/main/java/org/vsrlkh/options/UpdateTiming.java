package org.vsrlkh.options;

import java.util.Locale;

/** When a learning variant changes its Q-values. */
public enum UpdateTiming {
  /** At every step that meets the constraints, as in the paper's Algorithm 1. */
  EVERY_STEP,
  /** Only along a move that improved the tour, as in the authors' program. */
  ON_IMPROVEMENT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
