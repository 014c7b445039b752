package org.vsrlkh.harness.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two variants' observations on one instance. Each side has at least one, in rising order.
 *
 * @param ours those of the variant in question
 * @param theirs those of the other
 */
public record Stratum(List<Observation> ours, List<Observation> theirs) {
  /** Sorts both sides. */
  public Stratum {
    Comparator<Observation> rising = Comparator.comparingDouble(Observation::value);
    ours = ours.stream().sorted(rising).toList();
    theirs = theirs.stream().sorted(rising).toList();
  }

  /** Tells whether any observation is censored. */
  public boolean censored() {
    return Stream.concat(ours.stream(), theirs.stream()).anyMatch(Observation::censored);
  }

  int size() {
    return ours.size() + theirs.size();
  }

  /** Returns all values, ours first. */
  double[] pooled() {
    return Stream.concat(ours.stream(), theirs.stream()).mapToDouble(Observation::value).toArray();
  }
}
