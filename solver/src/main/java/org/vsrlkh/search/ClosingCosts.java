package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.space.Costs;
import org.vsrlkh.tour.Tour;

/**
 * The cost of the edge from any city back to a chain's first city. A chain asks about the same few
 * dozen cities thousands of times, so each is computed once.
 */
final class ClosingCosts {
  /** No gain pays for this. */
  private static final long UNAFFORDABLE = Long.MAX_VALUE / 4;

  private final Costs costs;
  private final int[] neighbours;
  private final int[] knownFor;
  private final long[] known;

  /** The first city and its neighbours: closing from one of these repeats a smaller exchange. */
  private final int[] barred = new int[3];

  private int origin;

  ClosingCosts(Costs costs, Tour tour) {
    this.costs = costs;
    neighbours = tour.neighbours();
    knownFor = new int[tour.size()];
    known = new long[knownFor.length];
    Arrays.fill(knownFor, -1);
  }

  /** Sets the first city, for the tour as it stands. */
  void closeTo(int firstCity) {
    for (int city : barred) {
      knownFor[city] = -1;
    }
    origin = firstCity;
    barred[0] = firstCity;
    barred[1] = neighbours[2 * firstCity];
    barred[2] = neighbours[2 * firstCity + 1];
    for (int city : barred) {
      knownFor[city] = firstCity;
      known[city] = UNAFFORDABLE;
    }
  }

  long between(int city) {
    return knownFor[city] == origin ? known[city] : compute(city);
  }

  private long compute(int city) {
    knownFor[city] = origin;
    known[city] = costs.of(city, origin);
    return known[city];
  }
}
