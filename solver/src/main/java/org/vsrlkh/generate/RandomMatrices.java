package org.vsrlkh.generate;

import java.util.function.IntBinaryOperator;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Rng;

/** Draws the families that are matrices. Most are made from the distances of uniform points. */
final class RandomMatrices {
  private static final int SHRINK = 10;
  private static final int MAX_TOLL = 1_000_000;

  private final String name;
  private final int size;
  private final Rng random;
  private final Problem points;

  RandomMatrices(String name, int size, Rng random) {
    this.name = name;
    this.size = size;
    this.random = random;
    points = new RandomPoints(name, size, random).of(Family.UNIFORM);
  }

  Problem of(Family family) {
    return switch (family) {
      case DUMMY -> fill((high, low) -> low == 0 ? 0 : distance(high, low));
      case HUBS -> withHubs(1 + random.nextInt(3));
      case TOLLS -> withTolls();
      case RANDOM_MATRIX -> fill((high, low) -> random.nextInt(RandomPoints.SIDE));
      case NON_METRIC ->
          fill((high, low) -> (int) (distance(high, low) * (1 + 2 * random.nextDouble())));
      // A city has about two edges of weight 1, and then twice as many of each next weight.
      case TIED_MATRIX ->
          fill((high, low) -> Math.min(10, bitLength(1 + random.nextInt(size) / 2)));
      default -> throw new IllegalArgumentException(family + " is no matrix");
    };
  }

  private Problem withHubs(int hubs) {
    return fill((high, low) -> distance(high, low) / (low < hubs ? 100 : 1));
  }

  private Problem withTolls() {
    int[] tolls = new int[size];
    for (int city = 0; city < size; city++) {
      tolls[city] = random.nextInt(MAX_TOLL);
    }
    return fill((high, low) -> distance(high, low) + tolls[high] + tolls[low]);
  }

  private int distance(int a, int b) {
    return (int) points.distance(a, b) / SHRINK;
  }

  private Problem fill(IntBinaryOperator weightOf) {
    int[] weights = new int[size * (size - 1) / 2];
    int next = 0;
    for (int high = 1; high < size; high++) {
      for (int low = 0; low < high; low++) {
        weights[next++] = weightOf.applyAsInt(high, low);
      }
    }
    return Problem.ofLowerTriangle(name, size, weights);
  }

  private static int bitLength(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
