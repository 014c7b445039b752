package org.vsrlkh.space;

import java.util.Arrays;
import org.vsrlkh.support.Budget;

/**
 * The tolls of an asymmetric problem: what leaving and what entering each city costs in any case.
 * They are the dual values of the cheapest assignment of a successor to each city, found by
 * shortest augmenting paths (Jonker and Volgenant 1987). That bound is often nearly the optimum, so
 * the ascent starts close to its goal.
 */
final class Assignment {
  /** The share of a time limit that it may take. */
  private static final double SHARE_OF_TIME = 0.1;

  /** The hardest matrices need n scans of a row for each city, and most need a few. */
  private static final int MOST_SCANS_A_CITY = 200;

  /** The ascent sizes its steps by the distance of near cities, which must therefore not be 0. */
  private static final int GAPS_TO_A_NEAR_CITY = 6;

  private static final long UNREACHED = Long.MAX_VALUE / 4;

  private final Graph directed;
  private final int size;
  private final long[] leaving;
  private final long[] entering;
  private final int[] predecessor;
  private final int[] successor;

  /** For each entrance: the cheapest way to it from the free city, and that way's last exit. */
  private final long[] reach;

  private final int[] reachedFrom;
  private final boolean[] settled;
  private long scans;

  private Assignment(Graph directed) {
    this.directed = directed;
    size = directed.size();
    leaving = new long[size];
    entering = new long[size];
    predecessor = new int[size];
    successor = new int[size];
    reach = new long[size];
    reachedFrom = new int[size];
    settled = new boolean[size];
    Arrays.fill(predecessor, -1);
    Arrays.fill(successor, -1);
  }

  /** Returns the tolls of the exits, and then those of the entrances. */
  static long[] tolls(Graph directed, Budget budget) {
    Assignment assignment = new Assignment(directed);
    int size = directed.size();
    if (size > 1) {
      assignment.solve(budget);
    }
    long level = GAPS_TO_A_NEAR_CITY * assignment.typicalGap();
    long[] tolls = new long[2 * size];
    for (int city = 0; city < size; city++) {
      tolls[city] = assignment.leaving[city] - level;
      tolls[size + city] = assignment.entering[city];
    }
    return tolls;
  }

  private void solve(Budget budget) {
    Arrays.fill(entering, UNREACHED);
    for (int from = 0; from < size; from++) {
      leaving[from] = UNREACHED;
      for (int to = 0; to < size; to++) {
        leaving[from] = to == from ? leaving[from] : Math.min(leaving[from], weight(from, to));
      }
      for (int to = 0; to < size; to++) {
        entering[to] =
            to == from ? entering[to] : Math.min(entering[to], weight(from, to) - leaving[from]);
      }
    }
    for (int city = 0; city < size && scans < (long) MOST_SCANS_A_CITY * size; city++) {
      budget.spend(size);
      if (budget.exhausted() || budget.shareUsed() >= SHARE_OF_TIME) {
        return;
      }
      assign(city);
    }
  }

  /** Gives a city a successor, by Dijkstra's search for the cheapest way to shift the others. */
  private void assign(int free) {
    Arrays.fill(reach, UNREACHED);
    Arrays.fill(settled, false);
    int end = scan(free, 0);
    while (predecessor[end] >= 0) {
      end = scan(predecessor[end], reach[end]);
    }
    leaving[free] += reach[end];
    for (int to = 0; to < size; to++) {
      if (settled[to] && to != end) {
        leaving[predecessor[to]] += reach[end] - reach[to];
        entering[to] -= reach[end] - reach[to];
      }
    }
    while (end >= 0) {
      int from = reachedFrom[end];
      int displaced = successor[from];
      predecessor[end] = from;
      successor[from] = end;
      end = displaced;
    }
  }

  /** Relaxes a city's edges, and settles the nearest entrance; among equals, a free one. */
  private int scan(int from, long reached) {
    scans++;
    int nearest = -1;
    for (int to = 0; to < size; to++) {
      if (settled[to]) {
        continue;
      }
      if (to != from && reached + slack(from, to) < reach[to]) {
        reach[to] = reached + slack(from, to);
        reachedFrom[to] = from;
      }
      if (nearest < 0
          || reach[to] < reach[nearest]
          || (reach[to] == reach[nearest] && predecessor[to] < 0)) {
        nearest = to;
      }
    }
    settled[nearest] = true;
    return nearest;
  }

  /** Returns the median, over the cities, of the least slack above 0. */
  private long typicalGap() {
    long[] gaps = new long[size];
    for (int from = 0; from < size; from++) {
      long least = UNREACHED;
      for (int to = 0; to < size; to++) {
        least = to != from && slack(from, to) > 0 ? Math.min(least, slack(from, to)) : least;
      }
      gaps[from] = least == UNREACHED ? 1 : least;
    }
    Arrays.sort(gaps);
    return gaps[size / 2];
  }

  private long slack(int from, int to) {
    return weight(from, to) - leaving[from] - entering[to];
  }

  private long weight(int from, int to) {
    return directed.distance(from, to);
  }
}
