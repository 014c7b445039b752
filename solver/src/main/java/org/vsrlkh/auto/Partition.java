package org.vsrlkh.auto;

import java.util.Arrays;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Rng;

/**
 * Divides cities into compact regions of about equal size, by straight cuts in random directions
 * and places. So what one partition cuts through, the next most likely leaves whole.
 */
final class Partition {
  /** The region of a city that takes no part. */
  static final int NONE = -1;

  /** A cut goes across the longest of so many random lines, which keeps regions from thinning. */
  private static final int LINES = 4;

  private static final int SAMPLE = 512;

  private final Space space;
  private final Rng random;
  private final int[] cities;
  private final int[] regionOf;
  private int regions;

  private Partition(Space space, int[] cities, Rng random) {
    this.space = space;
    this.cities = cities;
    this.random = random;
    regionOf = new int[space.size()];
    Arrays.fill(regionOf, NONE);
  }

  /** Returns each city's region, from 0 to {@code count - 1}. It reorders {@code cities}. */
  static int[] of(Space space, int[] cities, int count, Rng random) {
    Partition partition = new Partition(space, cities, random);
    partition.divide(0, cities.length, count);
    return partition.regionOf;
  }

  private void divide(int first, int limit, int count) {
    if (count == 1 || first == limit) {
      for (int index = first; index < limit; index++) {
        regionOf[cities[index]] = regions;
      }
      regions += count;
      return;
    }
    int lowCount = Math.max(1, count / 3 + random.nextInt(count / 3 + 1));
    int middle = cut(first, limit, (double) lowCount / count);
    divide(first, middle, lowCount);
    divide(middle, limit, count - lowCount);
  }

  /** Moves about the given share of the cities to the front, and returns where the rest begin. */
  private int cut(int first, int limit, double share) {
    int from = cities[first];
    int to = from;
    double longest = -1;
    for (int line = 0; line < LINES; line++) {
      int one = pick(first, limit);
      int other = pick(first, limit);
      if (space.squaredGap(one, other) > longest) {
        longest = space.squaredGap(one, other);
        from = one;
        to = other;
      }
    }
    double[] sample = new double[SAMPLE];
    for (int index = 0; index < SAMPLE; index++) {
      sample[index] = along(from, to, pick(first, limit));
    }
    Arrays.sort(sample);
    double border = sample[(int) (share * SAMPLE)];
    int middle = first;
    for (int index = first; index < limit; index++) {
      int city = cities[index];
      if (along(from, to, city) < border) {
        cities[index] = cities[middle];
        cities[middle++] = city;
      }
    }
    return middle;
  }

  /** This rises evenly along the line from one city to the other. */
  private double along(int from, int to, int city) {
    return space.squaredGap(from, city) - space.squaredGap(to, city);
  }

  private int pick(int first, int limit) {
    return cities[first + random.nextInt(limit - first)];
  }
}
