package org.vsrlkh.options;

import java.util.Locale;

/** How the variants that order candidates by Q pick them in the first place. */
public enum CandidateChoice {
  /** Those with the highest initial Q-value, as in the paper. */
  Q,
  /** Those with the lowest α, as in LKH. */
  ALPHA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
