package org.vsrlkh.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Checks that a set of edges can be part of a tour, and indexes it by city. */
final class FixedEdges {
  private FixedEdges() {}

  /**
   * Returns two slots a city: its fixed neighbours, or -1; if directed, only its successor. Empty
   * when nothing is fixed.
   */
  static int[] index(int size, List<Edge> edges, boolean directed) {
    int[] partners = index(size, edges);
    if (directed) {
      Arrays.fill(partners, -1);
      boolean[] entered = new boolean[partners.length / 2];
      for (Edge edge : edges) {
        if (partners[2 * edge.from()] >= 0 || entered[edge.to()]) {
          throw new IllegalArgumentException("two fixed edges leave or enter the same city");
        }
        partners[2 * edge.from()] = edge.to();
        entered[edge.to()] = true;
      }
    }
    return partners;
  }

  /** Checks that some path with these ends has all the edges. */
  static void checkPath(int size, List<Edge> edges, boolean directed, Ends ends) {
    for (OptionalInt end : List.of(ends.start(), ends.end())) {
      if (end.orElse(0) < 0 || end.orElse(0) >= size) {
        throw new IllegalArgumentException("an end of the path is no city");
      }
    }
    if (size == 1) {
      return;
    }
    if (ends.start().isPresent() && ends.start().equals(ends.end())) {
      throw new IllegalArgumentException("a path cannot start and end at the same city");
    }
    List<Edge> all = new ArrayList<>(edges);
    all.addAll(ends.edgesThrough(size));
    try {
      index(size + 1, all, directed);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("no path with these ends has all the fixed edges", e);
    }
  }

  private static int[] index(int size, List<Edge> edges) {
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
