package org.vsrlkh.progress;

import java.util.Locale;

/** Why a run ended. */
public enum Stop {
  /** It reached the given optimum, or proved its tour optimal. */
  OPTIMUM,
  /** It used all its trials; or, as a hybrid run with no limit, it stopped gaining. */
  TRIALS,
  /** It reached its time limit. */
  TIME,
  /** It reached its work limit. */
  WORK,
  /** Its caller cancelled it. */
  CANCELLED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
