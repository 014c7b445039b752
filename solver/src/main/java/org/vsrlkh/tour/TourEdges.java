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
