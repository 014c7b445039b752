package org.vsrlkh.options;

import java.util.Locale;
import java.util.Optional;

/** The search to run: one of the paper's seven, or one of this project's two. */
public enum Variant {
  /** LKH: candidates by α, no learning. */
  LKH("LKH"),
  /** Candidates by the initial Q-value, no learning. */
  FIXQ("FixQ-LKH"),
  /** Q-learning. */
  Q("Q-LKH"),
  /** Sarsa. */
  SARSA("SARSA-LKH"),
  /** Monte Carlo. */
  MC("MC-LKH"),
  /** Q-learning and Sarsa in turn. */
  TD("TD-LKH"),
  /** Q-learning, Sarsa and Monte Carlo in turn. */
  VSR("VSR-LKH"),
  /** An edge assembly crossover population, helped by the Q-guided search. Not in the paper. */
  HYBRID("Hybrid"),
  /** The shortest tour in the time, at any size and on several threads. Not in the paper. */
  AUTO("Auto");

  private final String displayName;

  Variant(String displayName) {
    this.displayName = displayName;
  }

  /** Finds a variant by its short name or the paper's spelling, in any letter case. */
  public static Optional<Variant> named(String name) {
    for (Variant variant : values()) {
      if (variant.name().equalsIgnoreCase(name) || variant.displayName.equalsIgnoreCase(name)) {
        return Optional.of(variant);
      }
    }
    return Optional.empty();
  }

  /** Tells whether a run with no limit makes n trials, as in the paper. Others stop by a rule. */
  public boolean countsTrials() {
    return this != HYBRID && this != AUTO;
  }

  /** Returns the name as the paper spells it, such as {@code VSR-LKH}. */
  public String displayName() {
    return displayName;
  }

  /** Returns the short name, such as {@code vsr}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
