package org.vsrlkh.hybrid;

import java.util.Arrays;

/** How many tours of the population use each edge, and the entropy of those shares. */
final class EdgeEntropy {
  /** For each city: pairs of a higher-numbered city and the count of that edge; then zeros. */
  private final int[][] counts;

  /** The entropy that an edge contributes, by its count. */
  private final double[] terms;

  EdgeEntropy(int cities, int tours) {
    counts = new int[cities][8];
    // While a child's changes are being counted, an edge may be in one tour too many.
    terms = new double[tours + 2];
    for (int count = 1; count < terms.length; count++) {
      double share = (double) count / tours;
      terms[count] = -share * StrictMath.log(share);
    }
  }

  /** Counts a tour's edges in ({@code sign} 1) or out (−1). */
  void count(int[] tour, int sign) {
    int from = tour[tour.length - 1];
    for (int to : tour) {
      add(Math.min(from, to), Math.max(from, to), sign);
      from = to;
    }
  }

  /** Counts a child in place of its parent, and returns the change in entropy. */
  double apply(Changes changes) {
    double change = 0;
    for (int index = 0; index < changes.count(); index++) {
      change += add(changes.city(index), changes.before(index), -1);
      change += add(changes.city(index), changes.after(index), 1);
    }
    return change;
  }

  /** Returns what {@link #apply} would, and leaves the counts alone. */
  double foresee(Changes changes) {
    // An edge may go and come again, so equal edges are sorted together and netted.
    long[] edges = new long[2 * changes.count()];
    int listed = 0;
    for (int index = 0; index < changes.count(); index++) {
      long city = changes.city(index);
      edges[listed] = city << 32 | (long) changes.before(index) << 1;
      listed += city < changes.before(index) ? 1 : 0;
      edges[listed] = city << 32 | (long) changes.after(index) << 1 | 1;
      listed += city < changes.after(index) ? 1 : 0;
    }
    Arrays.sort(edges, 0, listed);
    double change = 0;
    for (int index = 0, net = 0; index < listed; index++) {
      net += 2 * (int) (edges[index] & 1) - 1;
      if (index + 1 == listed || edges[index + 1] >> 1 != edges[index] >> 1) {
        int count = countOf((int) (edges[index] >> 32), (int) edges[index] >>> 1);
        change += terms[count + net] - terms[count];
        net = 0;
      }
    }
    return change;
  }

  private int countOf(int city, int neighbour) {
    int[] row = counts[city];
    for (int slot = 0; slot < row.length; slot += 2) {
      if (row[slot] == neighbour) {
        return row[slot + 1];
      }
    }
    return 0;
  }

  /** Takes {@link #apply} back. */
  void undo(Changes changes) {
    for (int index = changes.count() - 1; index >= 0; index--) {
      add(changes.city(index), changes.after(index), -1);
      add(changes.city(index), changes.before(index), 1);
    }
  }

  /** Each edge shows up from both ends; only the call from its lower end counts. */
  private double add(int city, int neighbour, int amount) {
    if (neighbour < city) {
      return 0;
    }
    int slot = slotOf(city, neighbour);
    int[] row = counts[city];
    row[slot + 1] += amount;
    return terms[row[slot + 1]] - terms[row[slot + 1] - amount];
  }

  /** Finds the edge's slot, or gives it one that no tour uses. */
  private int slotOf(int city, int neighbour) {
    int[] row = counts[city];
    for (int slot = 0; slot < row.length; slot += 2) {
      if (row[slot] == neighbour) {
        return slot;
      }
    }
    int free = 0;
    while (free < row.length && row[free + 1] != 0) {
      free += 2;
    }
    if (free == row.length) {
      counts[city] = Arrays.copyOf(row, 2 * row.length);
    }
    counts[city][free] = neighbour;
    return free;
  }
}
