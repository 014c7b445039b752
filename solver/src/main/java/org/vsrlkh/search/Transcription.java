package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/**
 * Iterative partial transcription (Möbius et al. 1999): wherever two tours cover the same cities
 * between the same two ends, both take the shorter path.
 *
 * <p>Such stretches are found in linear time. Give each city a random key, and mark it with the XOR
 * of the keys before it on both tours. Two cities with equal marks have the same cities between
 * them on both. Small stretches go first, so that those around them are compared at their best.
 */
public final class Transcription {
  private final Space space;
  private final Budget budget;
  private final int size;
  private final long[] keys;
  private final int[] other;
  private final int[] placeInOther;
  private final long[] keysBeforeInOther;
  private final boolean[] rewritten;

  /** The places on the first tour where the two tours part or meet, and their marks. */
  private final int[] forks;

  private final long[] marks;
  private final int[] lastForkByMark;

  /** Each stretch as its number of edges, its direction on the other tour, and its first place. */
  private final long[] stretches;

  private int stretchCount;

  /** Makes room for merging tours of the given cities. */
  public Transcription(Space space, Budget budget) {
    this.space = space;
    this.budget = budget;
    size = space.size();
    keys = new long[size];
    // Keys that cancel out let a stretch wrap round the end of either array.
    for (int city = 1; city < size; city++) {
      keys[city] = Rng.edgeHash(0, city);
      keys[0] ^= keys[city];
    }
    other = new int[size];
    placeInOther = new int[size];
    keysBeforeInOther = new long[size];
    rewritten = new boolean[size];
    forks = new int[size];
    marks = new long[size];
    lastForkByMark = new int[4 * Integer.highestOneBit(size)];
    stretches = new long[2 * size];
  }

  /** Writes the merge of two tours over the first, and returns its length: at most either's. */
  public long merge(int[] tour, int[] partner) {
    System.arraycopy(partner, 0, other, 0, size);
    boolean changed = true;
    while (changed) {
      findStretches(tour);
      Arrays.sort(stretches, 0, stretchCount);
      Arrays.fill(rewritten, false);
      changed = false;
      for (int index = 0; index < stretchCount; index++) {
        long stretch = stretches[index];
        changed |=
            transcribe(
                tour,
                (int) stretch >>> 1,
                (int) (stretch >>> 32),
                (stretch & 1) == 0 ? 1 : size - 1);
      }
      budget.spend(size);
    }
    long length = space.length(tour);
    long otherLength = space.length(other);
    if (otherLength < length) {
      System.arraycopy(other, 0, tour, 0, size);
    }
    return Math.min(length, otherLength);
  }

  private void findStretches(int[] tour) {
    long before = 0;
    for (int place = 0; place < size; place++) {
      placeInOther[other[place]] = place;
      keysBeforeInOther[place] = before;
      before ^= keys[other[place]];
    }
    int forkCount = 0;
    for (int place = 0; place < size; place++) {
      int city = tour[place];
      if (!otherHas(city, tour[wrap(place + size - 1)]) || !otherHas(city, tour[wrap(place + 1)])) {
        forks[forkCount] = place;
        marks[forkCount++] = before ^ keysBeforeInOther[placeInOther[city]];
      }
      before ^= keys[city];
    }
    stretchCount = 0;
    pairEqualMarks(forkCount, 0);
    // Read backwards, the keys before a city on the other tour are those after it.
    for (int fork = 0; fork < forkCount; fork++) {
      marks[fork] ^= keys[tour[forks[fork]]];
    }
    pairEqualMarks(forkCount, 1);
  }

  /** Pairs each fork with the nearest earlier one of equal mark; the second lap finds the wraps. */
  private void pairEqualMarks(int forkCount, int backwards) {
    int mask = 4 * Integer.highestOneBit(Math.max(1, forkCount)) - 1;
    Arrays.fill(lastForkByMark, 0, mask + 1, -1);
    for (int lap = 0; lap < 2; lap++) {
      for (int fork = 0; fork < forkCount; fork++) {
        int slot = (int) marks[fork] & mask;
        while (lastForkByMark[slot] >= 0 && marks[lastForkByMark[slot]] != marks[fork]) {
          slot = (slot + 1) & mask;
        }
        int earlier = lastForkByMark[slot];
        lastForkByMark[slot] = fork;
        boolean isNew = lap == 0 ? earlier >= 0 : earlier > fork;
        int edges = isNew ? wrap(forks[fork] - forks[earlier] + size) : size;
        // The rest of the tour is a stretch too; once that is settled, the totals decide.
        if (edges <= size / 2) {
          stretches[stretchCount++] = (long) edges << 32 | (long) forks[earlier] << 1 | backwards;
        }
      }
    }
    budget.spend(2L * forkCount);
  }

  /**
   * Copies the shorter of two paths over the longer; false if they are the same or not comparable.
   */
  private boolean transcribe(int[] tour, int first, int edges, int otherStep) {
    int otherFirst = placeInOther[tour[first]];
    boolean differ = false;
    for (int step = 0, at = otherFirst; step <= edges; step++, at = wrap(at + otherStep)) {
      int city = tour[wrap(first + step)];
      int away =
          wrap(
              otherStep == 1
                  ? placeInOther[city] - otherFirst + size
                  : otherFirst - placeInOther[city] + size);
      // A stretch that overlaps one just rewritten waits for the next pass.
      if (rewritten[city] || away > edges || (step == edges && away != edges)) {
        return false;
      }
      differ |= city != other[at];
    }
    if (!differ) {
      return false;
    }
    long saving = 0;
    for (int step = 0, at = otherFirst; step < edges; step++, at = wrap(at + otherStep)) {
      saving +=
          space.distance(other[at], other[wrap(at + otherStep)])
              - space.distance(tour[wrap(first + step)], tour[wrap(first + step + 1)]);
    }
    for (int step = 1, at = wrap(otherFirst + otherStep);
        step < edges;
        step++, at = wrap(at + otherStep)) {
      int city = saving > 0 ? tour[wrap(first + step)] : other[at];
      tour[wrap(first + step)] = city;
      other[at] = city;
      rewritten[city] = true;
    }
    budget.spend(edges);
    return true;
  }

  private boolean otherHas(int a, int b) {
    int apart = Math.abs(placeInOther[a] - placeInOther[b]);
    return apart == 1 || apart == size - 1;
  }

  private int wrap(int place) {
    return place >= size ? place - size : place;
  }
}
