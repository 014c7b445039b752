package org.vsrlkh.space;

import java.util.Arrays;
import org.vsrlkh.support.Budget;

/**
 * Finds what each city of a matrix adds to all of its edges alike. Every tour pays that twice, so
 * it decides nothing; but it hides which cities are near, and how large a step of the ascent should
 * be. A dummy city or a cheap hub has a negative toll. Matrices that look like distances as they
 * stand get no tolls.
 */
public final class Tolls {
  private static final int BALANCING_PASSES = 4;

  /** Tolls are taken out if they raise the bound by this many typical gaps a city. */
  private static final double WORTHWHILE_GAIN = 0.6;

  /** Near cities should be from one to so many typical gaps apart. */
  private static final int MOST_GAPS = 16;

  /** The share of a time limit that the search for tolls may take. */
  private static final double SHARE_OF_TIME = 0.1;

  private final Graph graph;
  private final Budget budget;
  private final int size;
  private final long[] row;

  private Tolls(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    size = graph.size();
    row = new long[size];
  }

  /** Returns a toll for each city of a matrix, in O(n²) time; none for coordinates. */
  public static long[] of(Graph graph, Budget budget) {
    if (graph.metric().dimensions() > 0) {
      return new long[0];
    }
    return graph.size() < 4 ? new long[graph.size()] : new Tolls(graph, budget).find();
  }

  private long[] find() {
    long[] none = new long[size];
    long[] fromRows = balance(none.clone());
    long[] fromDetours = balance(detours());
    long plainBound = treeBound(none);
    long rowGain = treeBound(fromRows) - plainBound;
    long detourGain = treeBound(fromDetours) - plainBound;
    long[] best = rowGain >= detourGain ? fromRows : fromDetours;
    Scale scale = scale(best);
    Scale plainScale = scale(none);
    // A few cheap hubs make the plain gaps far smaller than the true ones, and the steps with them.
    long gap = Math.min(scale.gap(), plainScale.gap());
    boolean pays = Math.max(rowGain, detourGain) > WORTHWHILE_GAIN * size * gap;
    long[] tolls = pays ? levelled(best, scale) : levelled(none, plainScale);
    return mustStop() ? new long[size] : tolls;
  }

  /**
   * With the triangle inequality, some way between two others passes a city at almost no extra
   * length; so the least detour through it is twice its toll.
   */
  private long[] detours() {
    long[] tolls = new long[size];
    for (int city = 0; city < size && !mustStop(); city++) {
      for (int other = 0; other < size; other++) {
        row[other] = graph.distance(city, other);
      }
      int from = bestEnd(city == 0 ? 1 : 0, city);
      int to = bestEnd(from, city);
      tolls[city] = (row[from] + row[to] - graph.distance(from, to)) / 2;
    }
    return tolls;
  }

  /** Returns the end of the way from a start for which the detour through a city is least. */
  private int bestEnd(int start, int city) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int end = 0; end < size; end++) {
      long detour = row[end] - graph.distance(start, end);
      if (detour < least && end != start && end != city) {
        least = detour;
        best = end;
      }
    }
    return best;
  }

  /** Moves each toll in turn until just two of its city's edges are below zero, as in a tour. */
  private long[] balance(long[] tolls) {
    long level = scale(tolls).near();
    for (int city = 0; city < size; city++) {
      tolls[city] += level / 2;
    }
    long[] cheapest = new long[3];
    for (int pass = 0; pass < BALANCING_PASSES; pass++) {
      for (int city = 0; city < size && !mustStop(); city++) {
        readRow(city, tolls, cheapest);
        tolls[city] += (cheapest[1] + cheapest[2]) / 2;
      }
    }
    return tolls;
  }

  /** Returns the cost of a minimum spanning tree, by Prim's algorithm, with the tolls put back. */
  private long treeBound(long[] tolls) {
    long[] toTree = new long[size];
    Arrays.fill(toTree, Long.MAX_VALUE);
    int[] outside = new int[size];
    Arrays.setAll(outside, city -> city);
    long[] edges = new long[size - 1];
    int newest = size - 1;
    for (int count = size - 1; count > 0 && !mustStop(); count--) {
      int nearest = 0;
      for (int index = 0; index < count; index++) {
        int city = outside[index];
        toTree[city] =
            Math.min(toTree[city], graph.distance(newest, city) - tolls[newest] - tolls[city]);
        nearest = toTree[city] < toTree[outside[nearest]] ? index : nearest;
      }
      newest = outside[nearest];
      System.arraycopy(outside, nearest + 1, outside, nearest, count - 1 - nearest);
      edges[count - 1] = toTree[newest];
    }
    Arrays.sort(edges);
    // An n-th, middling edge makes the sum the same whatever constant is added to all tolls.
    return Arrays.stream(edges).sum() + edges[size / 2] + 2 * Arrays.stream(tolls).sum();
  }

  /**
   * The medians over the cities.
   *
   * @param near the weight of a city's second-cheapest edge
   * @param gap how much its next dearer edge costs above its cheapest
   */
  private record Scale(long near, long gap) {}

  private Scale scale(long[] tolls) {
    long[] nears = new long[size];
    long[] gaps = new long[size];
    long[] cheapest = new long[2];
    for (int city = 0; city < size && !mustStop(); city++) {
      readRow(city, tolls, cheapest);
      long dearer = Long.MAX_VALUE;
      for (long weight : row) {
        dearer = weight > cheapest[1] && weight < dearer ? weight : dearer;
      }
      nears[city] = cheapest[1];
      gaps[city] = dearer == Long.MAX_VALUE ? 1 : dearer - cheapest[0];
    }
    Arrays.sort(nears);
    Arrays.sort(gaps);
    return new Scale(nears[size / 2], gaps[size / 2]);
  }

  /** Adds one constant to all tolls, if near cities would else not be at a natural distance. */
  private static long[] levelled(long[] tolls, Scale scale) {
    boolean natural = scale.near() >= scale.gap() / 2 && scale.near() <= MOST_GAPS * scale.gap();
    for (int city = 0; city < tolls.length && !natural; city++) {
      tolls[city] += Math.floorDiv(scale.near() - 2 * scale.gap(), 2);
    }
    return tolls;
  }

  /** Fills {@link #row} with a city's weights less the tolls, and lists the cheapest in order. */
  private void readRow(int city, long[] tolls, long[] cheapest) {
    Arrays.fill(cheapest, Long.MAX_VALUE);
    for (int other = 0; other < size; other++) {
      long weight =
          other == city ? Long.MAX_VALUE : graph.distance(city, other) - tolls[city] - tolls[other];
      row[other] = weight;
      int rank = cheapest.length - 1;
      if (weight < cheapest[rank]) {
        for (; rank > 0 && weight < cheapest[rank - 1]; rank--) {
          cheapest[rank] = cheapest[rank - 1];
        }
        cheapest[rank] = weight;
      }
    }
  }

  private boolean mustStop() {
    budget.spend(size);
    return budget.exhausted() || budget.shareUsed() >= SHARE_OF_TIME;
  }
}
