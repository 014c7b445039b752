package org.vsrlkh.space;

import java.util.Arrays;

/**
 * Neighbour searches in a matrix, where there are no boxes to prune by. Each city keeps its nearest
 * in order, and a search reads the rest of the row only if it is still open at their end.
 */
final class MatrixNeighbours {
  private static final int KEPT = 160;
  private static final int OFFERS_BETWEEN_CHECKS = 4;
  private static final int ROOT = 1;

  /** Enough for a city's number in the largest matrix. */
  private static final int CITY_BITS = 16;

  private final Graph graph;
  private final long[] tolls;

  /** For each city, the keys of its nearest, in ascending order. */
  private final long[][] nearest;

  MatrixNeighbours(Graph graph, long[] tolls) {
    this.graph = graph;
    this.tolls = tolls;
    nearest = new long[graph.size()][];
    long[] buffer = new long[2 * KEPT];
    for (int city = 0; city < nearest.length; city++) {
      int count = 0;
      long cutOff = Long.MAX_VALUE;
      for (int other = 0; other < nearest.length; other++) {
        long key = key(city, other);
        if (key < cutOff && other != city) {
          buffer[count++] = key;
        }
        if (count == buffer.length) {
          Arrays.sort(buffer);
          count = KEPT;
          cutOff = buffer[KEPT];
        }
      }
      Arrays.sort(buffer, 0, count);
      nearest[city] = Arrays.copyOf(buffer, Math.min(count, KEPT));
    }
  }

  void search(int city, NeighbourQuery query) {
    long key = Long.MAX_VALUE;
    for (int rank = 0; rank < nearest[city].length; rank++) {
      key = nearest[city][rank];
      if (rank % OFFERS_BETWEEN_CHECKS == 0 && !query.worthVisiting(ROOT, key >> CITY_BITS)) {
        return;
      }
      query.offer((int) key & ((1 << CITY_BITS) - 1));
    }
    for (int other = 0; other < nearest.length; other++) {
      if (other != city && key(city, other) > key) {
        query.offer(other);
      }
    }
  }

  /** A weight above a city's number, so that keys sort by weight and are all different. */
  private long key(int city, int other) {
    return (graph.distance(city, other) - tolls[city] - tolls[other]) << CITY_BITS | other;
  }
}
