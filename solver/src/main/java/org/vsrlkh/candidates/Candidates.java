package org.vsrlkh.candidates;

import java.util.Arrays;
import org.vsrlkh.space.Costs;
import org.vsrlkh.tour.TourEdges;

/**
 * One run's candidate lists, in flat arrays: city c's list takes the slots from {@link #firstSlot}
 * on. The lists grow as best tours bring new edges.
 */
public final class Candidates {
  /** Room for edges from best tours. When it is full, an edge that they no longer use gives way. */
  private static final int SPARE_SLOTS = 7;

  /** The rank of an edge that came from a tour, and so has infinite α and an initial Q of 0. */
  private static final byte FROM_TOUR = -1;

  private final Costs edgeCosts;
  private final Selection selection;
  private final InitialQ initialQ;
  private final boolean orderedByQ;
  private final int stride;
  private final byte[] counts;
  private final int[] targets;
  private final long[] costs;
  private final double[] values;
  private final byte[] initialRanks;

  /** Starts from the selection by α, or from that by the initial Q-value. */
  public Candidates(Landscape landscape, boolean orderedByQ) {
    this.orderedByQ = orderedByQ;
    edgeCosts = landscape.costs();
    selection = orderedByQ ? landscape.byQ() : landscape.byAlpha();
    initialQ = landscape.initialQ();
    int size = edgeCosts.space().size();
    stride = selection.width() + SPARE_SLOTS;
    counts = new byte[size];
    targets = new int[size * stride];
    costs = new long[size * stride];
    values = new double[size * stride];
    Arrays.fill(values, Double.NEGATIVE_INFINITY);
    initialRanks = new byte[size * stride];
    for (int city = 0; city < size; city++) {
      for (int rank = 0; rank < selection.width() && selection.candidate(city, rank) >= 0; rank++) {
        append(city, selection.candidate(city, rank), (byte) rank);
      }
    }
  }

  /** Returns the number of cities. */
  public int cities() {
    return counts.length;
  }

  /** Returns the slot of a city's first candidate. */
  public int firstSlot(int city) {
    return city * stride;
  }

  /** Returns the length of a city's list, at most 64. */
  public int count(int city) {
    return counts[city];
  }

  /** Returns the city in each slot, for reading only. */
  public int[] targets() {
    return targets;
  }

  /** Returns the edge cost in each slot, for reading only. */
  public long[] costs() {
    return costs;
  }

  /** Returns the Q-value in each slot, which learning changes in place. */
  public double[] values() {
    return values;
  }

  /** Returns the highest Q-value among a city's candidates; 0 if it has none. */
  public double bestValue(int city) {
    int first = firstSlot(city);
    // Written out for speed; slots that are not in use hold minus infinity.
    double best =
        Math.max(
            Math.max(Math.max(values[first], values[first + 1]), values[first + 2]),
            Math.max(values[first + 3], values[first + 4]));
    for (int slot = first + counts[city] - 1; slot > first + 4; slot--) {
      best = Math.max(best, values[slot]);
    }
    return counts[city] == 0 ? 0 : best;
  }

  /** Tells whether the edge in one of a city's slots has α = 0. */
  public boolean hasZeroAlpha(int city, int slot) {
    return initialRanks[slot] != FROM_TOUR && selection.alpha(city, initialRanks[slot]) == 0;
  }

  /** Returns the Q-values of the edges that the run started with, for {@link #restoreValues}. */
  public double[] saveValues() {
    double[] saved = new double[counts.length * selection.width()];
    for (int city = 0; city < counts.length; city++) {
      for (int slot = firstSlot(city); slot < firstSlot(city) + counts[city]; slot++) {
        if (initialRanks[slot] != FROM_TOUR) {
          saved[city * selection.width() + initialRanks[slot]] = values[slot];
        }
      }
    }
    return saved;
  }

  /** Takes over an earlier run's Q-values; to be called before the lists change. */
  public void restoreValues(double[] saved) {
    for (int city = 0; city < counts.length; city++) {
      System.arraycopy(saved, city * selection.width(), values, firstSlot(city), counts[city]);
    }
  }

  /** Adds a new best tour's edges, and favours those that it shares with the previous best. */
  public void adjustTo(int[] best, TourEdges previousBest) {
    int size = best.length;
    for (int index = 0; index < size; index++) {
      int city = best[index];
      int before = best[index == 0 ? size - 1 : index - 1];
      int after = best[index == size - 1 ? 0 : index + 1];
      adjust(city, before, after, previousBest);
      adjust(city, after, before, previousBest);
    }
  }

  private void adjust(int city, int neighbour, int otherNeighbour, TourEdges previousBest) {
    if (edgeCosts.space().isFixed(city, neighbour)) {
      return;
    }
    int first = firstSlot(city);
    int slot = first;
    while (slot < first + counts[city] && targets[slot] != neighbour) {
      slot++;
    }
    if (slot == first + stride) {
      evict(city, otherNeighbour, previousBest);
      slot--;
    }
    if (slot == first + counts[city]) {
      append(city, neighbour, FROM_TOUR);
    }
    if (previousBest.has(city, neighbour)) {
      values[slot] = initialValue(city, slot);
      for (; slot > first && (!orderedByQ || values[slot] > values[slot - 1]); slot--) {
        swap(slot, slot - 1);
      }
    }
  }

  private void evict(int city, int keep, TourEdges previousBest) {
    int slot = firstSlot(city);
    while (initialRanks[slot] != FROM_TOUR
        || targets[slot] == keep
        || previousBest.has(city, targets[slot])) {
      slot++;
    }
    for (counts[city]--; slot < firstSlot(city) + counts[city]; slot++) {
      swap(slot, slot + 1);
    }
  }

  private void append(int city, int target, byte initialRank) {
    int slot = firstSlot(city) + counts[city]++;
    targets[slot] = target;
    costs[slot] = edgeCosts.of(city, target);
    initialRanks[slot] = initialRank;
    values[slot] = initialValue(city, slot);
  }

  private double initialValue(int city, int slot) {
    return initialRanks[slot] == FROM_TOUR
        ? 0
        : initialQ.of(
            selection.alpha(city, initialRanks[slot]),
            edgeCosts.distanceOf(city, targets[slot], costs[slot]));
  }

  private void swap(int a, int b) {
    int target = targets[a];
    targets[a] = targets[b];
    targets[b] = target;
    long cost = costs[a];
    costs[a] = costs[b];
    costs[b] = cost;
    double value = values[a];
    values[a] = values[b];
    values[b] = value;
    byte rank = initialRanks[a];
    initialRanks[a] = initialRanks[b];
    initialRanks[b] = rank;
  }
}
