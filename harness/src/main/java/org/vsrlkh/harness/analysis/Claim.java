package org.vsrlkh.harness.analysis;

import java.util.List;
import java.util.Locale;

/**
 * A statement that an experiment declares and its data decide.
 *
 * @param text the statement
 * @param paper what the paper gives for it, or empty
 * @param test how it is decided
 * @param variants the labels it is about; it must hold for each
 * @param others the labels they are compared with; it must hold against each
 * @param measure what is compared
 * @param instances the instances it is about, by name or as easy or hard; empty for all
 * @param margin for equivalence, the largest difference that does not matter, in percent
 * @param atLeast for a count, the instances on which the condition must be met; 0 for all
 * @param outOf for a count, the instances that the statement is about; 0 for those listed
 */
public record Claim(
    String text,
    String paper,
    Test test,
    List<String> variants,
    List<String> others,
    Measure measure,
    List<String> instances,
    double margin,
    int atLeast,
    int outOf) {

  /** With fewer instances the signed-rank test cannot reach 5%; the t-tests ask no less. */
  public static final int FEWEST_INSTANCES = 6;

  /** How a claim is decided. */
  public enum Test {
    /** The variant is better across the instances: a signed-rank test. */
    BETTER,
    /** The variants differ by less than the margin: two one-sided t-tests. */
    EQUIVALENT,
    /** Counts the instances on which every run is optimal. */
    ALWAYS_OPTIMAL,
    /** Counts the instances on which some run is optimal. */
    EVER_OPTIMAL,
    /** Counts the instances on which the variant is better. */
    BETTER_ON,
    /** Counts the instances on which the variant is better or equal. */
    NO_WORSE_ON;

    /** Tells whether it counts instances, and so describes these runs without inferring. */
    public boolean isCount() {
      return this != BETTER && this != EQUIVALENT;
    }

    /** Tells whether it needs a second variant. */
    public boolean compares() {
      return this != ALWAYS_OPTIMAL && this != EVER_OPTIMAL;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
