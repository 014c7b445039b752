package org.vsrlkh.tour;

import org.vsrlkh.support.Rng;

/**
 * A k-opt move being built: k tour edges to remove, and k edges to add between their ends.
 *
 * <p>Ends 2i and 2i + 1 belong to the i-th removed edge. Each end is paired with the end to which
 * an added edge joins it.
 */
public final class Exchange {
  /** The most edges that an exchange can remove. */
  public static final int MAX_EDGES = 14;

  private final int[] cityOf = new int[2 * MAX_EDGES];
  private final int[] mateOf = new int[2 * MAX_EDGES];

  /** Sets the removed edge of the given number. */
  public void remove(int edge, int from, int to) {
    cityOf[2 * edge] = from;
    cityOf[2 * edge + 1] = to;
  }

  /**
   * Makes removed edges {@code first} to {@code limit - 1} one alternating cycle: each one's second
   * end is joined to the next one's first, and the last back to the first.
   */
  public void closeCycle(int first, int limit) {
    for (int end = 2 * first + 1; end < 2 * limit - 1; end += 2) {
      mateOf[end] = end + 1;
      mateOf[end + 1] = end;
    }
    mateOf[2 * limit - 1] = 2 * first;
    mateOf[2 * first] = 2 * limit - 1;
  }

  /** Returns the city at an end. */
  public int city(int end) {
    return cityOf[end];
  }

  /** Returns the end to which an added edge joins an end. */
  public int mate(int end) {
    return mateOf[end];
  }

  /** Returns a hash of a closed exchange that is the same from whichever edge it was built. */
  public long hash(int edges) {
    long hash = 0;
    for (int end = 0; end < 2 * edges; end++) {
      hash +=
          Rng.mix(
              cityOf[end] + ((long) cityOf[end ^ 1] << 21) + ((long) cityOf[mateOf[end]] << 42));
    }
    return hash;
  }

  /** Tells whether the edge is among the first {@code edges} removed ones. */
  public boolean removes(int edges, int a, int b) {
    return hasPair(0, 2 * edges, a, b);
  }

  /** Tells whether the edge joins two consecutive ones of the first {@code edges} removed edges. */
  public boolean addsInSequence(int edges, int a, int b) {
    return hasPair(1, 2 * edges - 1, a, b);
  }

  private boolean hasPair(int firstEnd, int endLimit, int a, int b) {
    // Which end matches is unpredictable, so every pair is compared without a branch.
    int allDiffer = -1;
    for (int end = firstEnd; end < endLimit; end += 2) {
      int straight = (cityOf[end] ^ a) | (cityOf[end + 1] ^ b);
      int crossed = (cityOf[end] ^ b) | (cityOf[end + 1] ^ a);
      allDiffer &= -straight & -crossed;
    }
    return allDiffer >= 0;
  }
}
