package org.vsrlkh.hybrid;

import java.util.Arrays;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/**
 * Splits the edges of two tours into AB-cycles: closed walks that take an edge of tour A and an
 * edge of tour B in turn. In each cycle's list of cities, the first edge is A's.
 */
final class AbCycles {
  private static final int NONE = -1;
  private static final int BOTH_LINKS = 3;

  private final Space space;
  private final Rng random;
  private final Budget budget;

  /** At 2c for tour A and 2c + 1 for tour B: a bit for each link of city c that a walk has used. */
  private final byte[] usedLinks;

  /** The cities in a random order, in which they are tried as the start of a walk. */
  private final int[] starts;

  private final int[] walk;

  /** At 2c + p: the step, of parity p, at which the current walk passed city c. */
  private final int[] passedAt;

  private final int[] cities;
  private final int[] firstOfCycle;
  private int count;

  AbCycles(Space space, Rng random, Budget budget) {
    this.space = space;
    this.random = random;
    this.budget = budget;
    int size = space.size();
    usedLinks = new byte[2 * size];
    starts = new int[size];
    walk = new int[2 * size + 1];
    passedAt = new int[2 * size];
    cities = new int[2 * size];
    firstOfCycle = new int[size + 1];
    Arrays.fill(passedAt, NONE);
    Arrays.setAll(starts, city -> city);
    random.shuffle(starts, size);
  }

  /**
   * Traces random cycles until there are {@code limit}, or no differing edges are left. They may
   * run over edges that both tours have, unless they are fixed. That lets a child lose such an
   * edge, and so leave a structure that the whole population shares.
   */
  void sample(Parent a, Parent b, int limit) {
    Arrays.fill(usedLinks, (byte) 0);
    if (space.hasFixedEdges()) {
      for (int city = 0; city < starts.length; city++) {
        usedLinks[2 * city] = fixedLinks(a, city);
        usedLinks[2 * city + 1] = fixedLinks(b, city);
      }
    }
    trace(a, b, limit);
  }

  /** Splits all the edges in which the tours differ, and no others, into random cycles. */
  void splitDifferences(Parent a, Parent b) {
    for (int city = 0; city < starts.length; city++) {
      usedLinks[2 * city] = (byte) commonLinks(a, b, city);
      usedLinks[2 * city + 1] = (byte) commonLinks(b, a, city);
    }
    trace(a, b, Integer.MAX_VALUE);
  }

  int count() {
    return count;
  }

  /** Returns the number of cities, and of edges, on a cycle. */
  int size(int cycle) {
    return firstOfCycle[cycle + 1] - firstOfCycle[cycle];
  }

  int city(int cycle, int index) {
    return cities[firstOfCycle[cycle] + index];
  }

  private void trace(Parent a, Parent b, int limit) {
    count = 0;
    int index = random.nextInt(starts.length);
    int tried = 0;
    for (; tried < starts.length && count < limit; tried++) {
      int start = starts[index];
      while ((commonLinks(a, b, start) | usedLinks[2 * start]) != BOTH_LINKS && count < limit) {
        traceFrom(a, b, start, limit);
      }
      index = index + 1 == starts.length ? 0 : index + 1;
    }
    budget.spend(tried / 8 + firstOfCycle[count] / 2);
  }

  private byte fixedLinks(Parent parent, int city) {
    int before = space.isFixed(city, parent.neighbours[2 * city]) ? 1 : 0;
    int after = space.isFixed(city, parent.neighbours[2 * city + 1]) ? 2 : 0;
    return (byte) (before | after);
  }

  /** Returns a bit for each of a city's links in one tour that the other tour has too. */
  private static int commonLinks(Parent one, Parent other, int city) {
    int first = other.neighbours[2 * city];
    int second = other.neighbours[2 * city + 1];
    int before = one.neighbours[2 * city];
    int after = one.neighbours[2 * city + 1];
    return isZero(before ^ first)
        | isZero(before ^ second)
        | (isZero(after ^ first) | isZero(after ^ second)) << 1;
  }

  /** 1 for 0 and 0 for more. A branch here would follow the tours' directions, which are random. */
  private static int isZero(int value) {
    return (value - 1) >>> 31;
  }

  private void traceFrom(Parent a, Parent b, int start, int limit) {
    walk[0] = start;
    passedAt[2 * start] = 0;
    int step = 0;
    do {
      int next = takeEdge((step & 1) == 0 ? a : b, step & 1, walk[step]);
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

  private int takeEdge(Parent parent, int tour, int city) {
    int used = usedLinks[2 * city + tour];
    int side = used == 0 ? random.nextInt(2) : used & 1;
    int next = parent.neighbours[2 * city + side];
    usedLinks[2 * city + tour] = (byte) (used | 1 << side);
    // A link that leads forwards along the tour is met by one that leads backwards.
    usedLinks[2 * next + tour] |= (byte) (2 >> side);
    return next;
  }

  private void cutOff(int first, int last) {
    // Two steps go along a common edge and back, which changes nothing.
    if (last - first > 2) {
      System.arraycopy(walk, first + (first & 1), cities, firstOfCycle[count], last - first);
      firstOfCycle[count + 1] = firstOfCycle[count] + last - first;
      count++;
    }
    for (int step = first + 1; step < last; step++) {
      passedAt[2 * walk[step] + (step & 1)] = NONE;
    }
  }
}
