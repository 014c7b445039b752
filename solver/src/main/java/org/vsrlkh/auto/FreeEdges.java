package org.vsrlkh.auto;

import java.util.Arrays;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Rng;

/**
 * The edges of a tour that a sweep may change: all, or the longest. The few cities at the ends of
 * those span far more ground than a full region, so a search among them mends what no such region
 * can: the greedy tour's long jumps, and the order of clusters.
 */
final class FreeEdges {
  private static final int MOST_SAMPLED = 1 << 16;

  /** Lengths are stretched at random by up to this share, so each sweep frees other edges. */
  private static final double BLUR = 0.5;

  /** For each place on the tour, whether the edge after it is free. */
  private final boolean[] free;

  /** Frees about one edge in {@code thinning}. */
  FreeEdges(Space space, int[] tour, int thinning, Rng random) {
    free = new boolean[tour.length];
    if (thinning == 1) {
      Arrays.fill(free, true);
    } else {
      freeLongest(space, tour, thinning, random);
    }
    // Pieces need a cut somewhere, also if one region has all cities.
    free[random.nextInt(free.length)] = false;
  }

  boolean isFreeAfter(int place) {
    return free[place];
  }

  /** Returns the cities that have a free edge. */
  int[] ends(int[] tour) {
    int[] cities = new int[tour.length];
    int count = 0;
    for (int place = 0; place < tour.length; place++) {
      cities[count] = tour[place];
      count += free[place] || free[place == 0 ? tour.length - 1 : place - 1] ? 1 : 0;
    }
    return Arrays.copyOf(cities, count);
  }

  private void freeLongest(Space space, int[] tour, int thinning, Rng random) {
    float[] lengths = new float[tour.length];
    for (int place = 0; place < tour.length; place++) {
      long length = space.distance(tour[place], tour[place + 1 < tour.length ? place + 1 : 0]);
      lengths[place] = (float) ((double) length * (1 + BLUR * random.nextDouble()));
    }
    float[] sample = new float[Math.min(MOST_SAMPLED, tour.length)];
    for (int index = 0; index < sample.length; index++) {
      sample[index] = lengths[(int) ((long) index * tour.length / sample.length)];
    }
    Arrays.sort(sample);
    float longestFixed = sample[sample.length - 1 - sample.length / thinning];
    for (int place = 0; place < tour.length; place++) {
      free[place] = lengths[place] > longestFixed;
    }
  }
}
