package org.vsrlkh.problem;

import java.util.Arrays;
import java.util.List;

/** Checks that a set of edges can be part of a tour, and indexes it by city. */
final class FixedEdges {
  private FixedEdges() {}

  /** Returns two slots a city: its fixed neighbours, or -1. Empty when nothing is fixed. */
  static int[] index(int size, List<Edge> edges) {
    if (edges.isEmpty()) {
      return new int[0];
    }
    int[] partners = new int[2 * size];
    Arrays.fill(partners, -1);
    int[] otherEndOfPath = new int[size];
    Arrays.setAll(otherEndOfPath, city -> city);
    int added = 0;
    for (Edge edge : edges) {
      int a = edge.from();
      int b = edge.to();
      if (a < 0 || b < 0 || a >= size || b >= size || a == b) {
        throw new IllegalArgumentException("a fixed edge must join two different cities");
      }
      if (partners[2 * a] == b || partners[2 * a + 1] == b) {
        throw new IllegalArgumentException("a fixed edge is listed twice");
      }
      if (partners[2 * a + 1] >= 0 || partners[2 * b + 1] >= 0) {
        throw new IllegalArgumentException("a city has more than two fixed edges");
      }
      added++;
      if (otherEndOfPath[a] == b && added < size) {
        throw new IllegalArgumentException("the fixed edges close a cycle that misses cities");
      }
      partners[partners[2 * a] < 0 ? 2 * a : 2 * a + 1] = b;
      partners[partners[2 * b] < 0 ? 2 * b : 2 * b + 1] = a;
      int endA = otherEndOfPath[a];
      int endB = otherEndOfPath[b];
      otherEndOfPath[endA] = endB;
      otherEndOfPath[endB] = endA;
    }
    return partners;
  }
}
