package org.vsrlkh.search;

import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.tour.Exchange;
import org.vsrlkh.tour.Tour;

/**
 * What the move searches share: the tour, the candidates, and for each city which candidates are
 * off the tour. A move changes that for ten cities, and a search asks for it a thousand times.
 */
final class Workspace {
  final Tour tour;
  final Costs costs;
  final Space space;
  final Candidates candidates;
  final Budget budget;
  final BackOff backOff;

  private final int[] targets;
  private final long[] targetCosts;
  private final long[] offTour;
  private final long[] cheapestOffTour;

  Workspace(Costs costs, Candidates candidates, boolean backsOff, Budget budget) {
    this.costs = costs;
    this.candidates = candidates;
    this.budget = budget;
    space = costs.space();
    backOff = new BackOff(space.size(), backsOff);
    tour = new Tour(costs, budget);
    targets = candidates.targets();
    targetCosts = candidates.costs();
    offTour = new long[space.size()];
    cheapestOffTour = new long[space.size()];
  }

  void reset(int[] cities) {
    tour.reset(cities);
    for (int city = 0; city < cities.length; city++) {
      refresh(city);
    }
    budget.spend(cities.length);
  }

  void apply(Exchange move, int edges) {
    tour.apply(move, edges);
    for (int end = 0; end < 2 * edges; end++) {
      refresh(move.city(end));
    }
  }

  /** Returns a bit for each of a city's candidates that is not its neighbour on the tour. */
  long offTour(int city) {
    return offTour[city];
  }

  /** Tells whether a gain would stay positive after adding some candidate edge at a city. */
  boolean affordsAny(int city, long gain) {
    return gain > cheapestOffTour[city];
  }

  /** Returns the cost of a city's cheapest candidate that is off the tour. */
  long cheapest(int city) {
    return cheapestOffTour[city];
  }

  /** Returns a bit for each candidate that is off the tour and keeps the gain positive. */
  long affordable(int city, long gain) {
    int first = candidates.firstSlot(city);
    long open = offTour[city];
    // Written out, since a loop this short spends longer starting and ending than working. Every
    // list has room for six, and the mask drops the slots that are not in use.
    long bits =
        (targetCosts[first + 5] - gain) >>> 63 << 5
            | (targetCosts[first + 4] - gain) >>> 63 << 4
            | (targetCosts[first + 3] - gain) >>> 63 << 3
            | (targetCosts[first + 2] - gain) >>> 63 << 2
            | (targetCosts[first + 1] - gain) >>> 63 << 1
            | (targetCosts[first] - gain) >>> 63;
    for (long rest = open & -1L << 6; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      bits |= (targetCosts[first + index] - gain) >>> 63 << index;
    }
    return bits & open;
  }

  /** Returns what is left of a gain after closing to the start; 0 from the start itself. */
  long gainOnClosing(long gain, int city, int start) {
    return city == start ? 0 : gain - costs.of(city, start);
  }

  private void refresh(int city) {
    int first = candidates.firstSlot(city);
    int one = tour.neighbours()[2 * city];
    int other = tour.neighbours()[2 * city + 1];
    long bits = 0;
    long cheapest = Long.MAX_VALUE / 2;
    for (int slot = first + candidates.count(city) - 1; slot >= first; slot--) {
      // All ones if the candidate is off the tour; masks stand in for unpredictable branches.
      long isOff = (-(targets[slot] ^ one) & -(targets[slot] ^ other)) >> 31;
      long saving = targetCosts[slot] - cheapest;
      bits = bits << 1 | (isOff & 1);
      cheapest += saving & (saving >> 63) & isOff;
    }
    offTour[city] = bits;
    cheapestOffTour[city] = cheapest;
  }
}
