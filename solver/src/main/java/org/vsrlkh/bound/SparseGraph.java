package org.vsrlkh.bound;

import java.util.Arrays;
import org.vsrlkh.space.Costs;

/** The edges on which the ascent runs, each once, with their scaled distances. */
final class SparseGraph {
  final int cities;
  final int[] from;
  final int[] to;
  final long[] scaledDistance;
  final int[] fixedEdges;

  /** The edges at city c are {@code incident[firstIncident[c]]} up to the next city's first. */
  final int[] firstIncident;

  final int[] incident;

  /** Collects edges, in any order and with repeats. */
  static final class Builder {
    private long[] pairs = new long[1024];
    private int count;

    void add(int a, int b) {
      if (count == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * count);
      }
      pairs[count++] = (long) Math.min(a, b) << 32 | Math.max(a, b);
    }

    /** Returns the graph of the edges so far. */
    SparseGraph build(Costs costs) {
      Arrays.sort(pairs, 0, count);
      int distinct = 0;
      for (int index = 0; index < count; index++) {
        if (distinct == 0 || pairs[index] != pairs[distinct - 1]) {
          pairs[distinct++] = pairs[index];
        }
      }
      count = distinct;
      return new SparseGraph(costs, pairs, count);
    }
  }

  private SparseGraph(Costs costs, long[] pairs, int edges) {
    cities = costs.space().size();
    from = new int[edges];
    to = new int[edges];
    scaledDistance = new long[edges];
    firstIncident = new int[cities + 1];
    incident = new int[2 * edges];
    int[] fixed = new int[costs.space().hasFixedEdges() ? cities : 0];
    int fixedCount = 0;
    for (int edge = 0; edge < edges; edge++) {
      from[edge] = (int) (pairs[edge] >>> 32);
      to[edge] = (int) pairs[edge];
      scaledDistance[edge] = costs.precision() * costs.space().distance(from[edge], to[edge]);
      firstIncident[from[edge]]++;
      firstIncident[to[edge]]++;
      if (costs.space().isFixed(from[edge], to[edge])) {
        fixed[fixedCount++] = edge;
      }
    }
    fixedEdges = Arrays.copyOf(fixed, fixedCount);
    for (int city = 1; city <= cities; city++) {
      firstIncident[city] += firstIncident[city - 1];
    }
    for (int edge = 0; edge < edges; edge++) {
      incident[--firstIncident[from[edge]]] = edge;
      incident[--firstIncident[to[edge]]] = edge;
    }
  }

  int edges() {
    return from.length;
  }

  long cost(int edge, long[] penalties) {
    return scaledDistance[edge] + penalties[from[edge]] + penalties[to[edge]];
  }
}
