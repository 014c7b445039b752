package org.vsrlkh.hybrid;

import java.util.Arrays;
import org.vsrlkh.support.Rng;

/**
 * Splits the edges in which two tours differ into AB-cycles: closed walks that take an edge of tour
 * A and an edge of tour B in turn. In each cycle's list of cities, the first edge is A's.
 */
final class AbCycles {
  private static final int NONE = -1;

  private final Rng random;

  /** For city c, its unused edges: A's at 4c and 4c + 1, B's at 4c + 2 and 4c + 3, filled first. */
  private final int[] unused;

  private final int[] differing;
  private final int[] walk;

  /** At 2c + p: the step, of parity p, at which the current walk passed city c. */
  private final int[] passedAt;

  private final int[] cities;
  private final int[] firstOfCycle;
  private int differingCount;
  private int differingEdges;
  private int count;

  AbCycles(int size, Rng random) {
    this.random = random;
    unused = new int[4 * size];
    differing = new int[size];
    walk = new int[2 * size + 1];
    passedAt = new int[2 * size];
    cities = new int[2 * size];
    firstOfCycle = new int[size + 1];
    Arrays.fill(passedAt, NONE);
  }

  /** Traces random cycles until there are {@code limit}, or no edges are left. */
  void find(Parent a, Parent b, int limit) {
    listDifferences(a.neighbours, b.neighbours);
    count = 0;
    for (int left = differingCount; left > 0 && count < limit; ) {
      int index = random.nextInt(left);
      int start = differing[index];
      if (unused[4 * start] == NONE) {
        differing[index] = differing[--left];
      } else {
        traceFrom(start, limit);
      }
    }
  }

  int count() {
    return count;
  }

  /** Returns the number of A's edges that B lacks. */
  int differingEdges() {
    return differingEdges;
  }

  /** Returns the number of cities, and of edges, on a cycle. */
  int size(int cycle) {
    return firstOfCycle[cycle + 1] - firstOfCycle[cycle];
  }

  int city(int cycle, int index) {
    return cities[firstOfCycle[cycle] + index];
  }

  private void listDifferences(int[] a, int[] b) {
    differingCount = 0;
    int ends = 0;
    for (int city = 0; city < differing.length; city++) {
      int a0 = a[2 * city];
      int a1 = a[2 * city + 1];
      int b0 = b[2 * city];
      int b1 = b[2 * city + 1];
      // Two pairs are the same exactly if their sums and products are.
      if (a0 + a1 != b0 + b1 || (long) a0 * a1 != (long) b0 * b1) {
        differing[differingCount++] = city;
        ends += listMissing(4 * city, a0, a1, b0, b1);
        listMissing(4 * city + 2, b0, b1, a0, a1);
      }
    }
    differingEdges = ends / 2;
  }

  private int listMissing(int slot, int one, int two, int otherOne, int otherTwo) {
    boolean oneIsCommon = one == otherOne || one == otherTwo;
    boolean twoIsCommon = two == otherOne || two == otherTwo;
    unused[slot] = oneIsCommon ? two : one;
    unused[slot + 1] = oneIsCommon || twoIsCommon ? NONE : two;
    return oneIsCommon || twoIsCommon ? 1 : 2;
  }

  private void traceFrom(int start, int limit) {
    walk[0] = start;
    passedAt[2 * start] = 0;
    int step = 0;
    do {
      int next = takeEdge(walk[step], step & 1);
      walk[++step] = next;
      int earlier = passedAt[2 * next + (step & 1)];
      if (earlier == NONE) {
        passedAt[2 * next + (step & 1)] = step;
      } else {
        cutOff(earlier, step);
        step = earlier;
      }
    } while (step > 0 && count < limit);
    for (; step >= 0; step--) {
      passedAt[2 * walk[step] + (step & 1)] = NONE;
    }
  }

  private int takeEdge(int city, int tour) {
    int slot = 4 * city + 2 * tour;
    int next = unused[slot + 1] == NONE ? unused[slot] : unused[slot + random.nextInt(2)];
    use(slot, next);
    use(4 * next + 2 * tour, city);
    return next;
  }

  private void use(int slot, int neighbour) {
    unused[slot] ^= unused[slot + 1] ^ neighbour;
    unused[slot + 1] = NONE;
  }

  private void cutOff(int first, int last) {
    System.arraycopy(walk, first + (first & 1), cities, firstOfCycle[count], last - first);
    firstOfCycle[count + 1] = firstOfCycle[count] + last - first;
    count++;
    for (int step = first + 1; step < last; step++) {
      passedAt[2 * walk[step] + (step & 1)] = NONE;
    }
  }
}
