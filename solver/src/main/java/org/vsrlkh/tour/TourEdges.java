package org.vsrlkh.tour;

import java.util.Arrays;

/** A tour at rest, for asking whether it has an edge. It starts with no edges. */
public final class TourEdges {
  private final int[] next;

  /** Makes room for a tour of the given size. */
  public TourEdges(int size) {
    next = new int[size];
    Arrays.fill(next, -1);
  }

  /** Returns the edges from each city to the one that an array names; they need be no tour. */
  public static TourEdges of(int[] next) {
    TourEdges edges = new TourEdges(next.length);
    System.arraycopy(next, 0, edges.next, 0, next.length);
    return edges;
  }

  /** Becomes the tour through the given cities. */
  public void set(int[] cities) {
    int from = cities[cities.length - 1];
    for (int to : cities) {
      next[from] = to;
      from = to;
    }
  }

  /** Tells whether the tour has the edge. */
  public boolean has(int a, int b) {
    return next[a] == b || next[b] == a;
  }
}
