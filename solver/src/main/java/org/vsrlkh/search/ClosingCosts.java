package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.space.Costs;

/**
 * The cost of the edge from any city back to a chain's first city. A chain asks about the same few
 * dozen cities thousands of times, so each is computed once.
 */
final class ClosingCosts {
  /** No gain pays for this: a city cannot close to itself. */
  private static final long UNAFFORDABLE = Long.MAX_VALUE / 2;

  private final Costs costs;
  private final int[] knownFor;
  private final long[] known;

  ClosingCosts(Costs costs) {
    this.costs = costs;
    knownFor = new int[costs.space().size()];
    known = new long[knownFor.length];
    Arrays.fill(knownFor, -1);
  }

  long between(int city, int origin) {
    return knownFor[city] == origin ? known[city] : compute(city, origin);
  }

  private long compute(int city, int origin) {
    knownFor[city] = origin;
    known[city] = city == origin ? UNAFFORDABLE : costs.of(city, origin);
    return known[city];
  }
}
