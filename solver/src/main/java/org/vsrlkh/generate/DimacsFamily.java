package org.vsrlkh.generate;

import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/**
 * The random points of the 8th DIMACS challenge (Johnson and McGeoch), which defines its instances
 * by a portable generator. The instance E10k.0 is {@code UNIFORM.generate("E10k.0", 10000, 10000)}.
 */
public enum DimacsFamily {
  /** The instances whose names start with E: points spread evenly over a square. */
  UNIFORM,
  /** The instances whose names start with C: normal clouds round one centre for each 100 points. */
  CLUSTERED;

  private static final int SIDE = 1_000_000;
  private static final int CITIES_PER_CENTRE = 100;

  /**
   * Makes an instance.
   *
   * @throws IllegalArgumentException unless the size is from 100 to {@link Problem#MAX_CITIES}, and
   *     the seed from 0 to 999,999,999
   */
  public Problem generate(String name, int size, int seed) {
    if (size < CITIES_PER_CENTRE || size > Problem.MAX_CITIES) {
      throw new IllegalArgumentException(
          "a DIMACS instance has 100 to " + Problem.MAX_CITIES + " cities, not " + size);
    }
    SubtractiveGenerator random = new SubtractiveGenerator(seed);
    double[][] axes = this == UNIFORM ? scattered(size, random) : gathered(size, random);
    return Problem.ofCoordinates(name, Metric.EUC_2D, axes);
  }

  private static double[][] scattered(int size, SubtractiveGenerator random) {
    double[][] axes = new double[2][size];
    for (int point = 0; point < size; point++) {
      axes[0][point] = random.below(SIDE);
      axes[1][point] = random.below(SIDE);
    }
    return axes;
  }

  private static double[][] gathered(int size, SubtractiveGenerator random) {
    double[][] centres = scattered(size / CITIES_PER_CENTRE, random);
    double deviation = SIDE / Math.sqrt(size);
    double[][] axes = new double[2][size];
    for (int city = 0; city < size; city++) {
      int centre = random.below(centres[0].length);
      // The polar method: a point in the unit disc gives two normal numbers.
      double first;
      double second;
      double square;
      do {
        first = 2 * random.fraction() - 1;
        second = 2 * random.fraction() - 1;
        square = first * first + second * second;
      } while (square >= 1 || square == 0);
      double stretch = Math.sqrt(-2 * StrictMath.log(square) / square);
      axes[0][city] = centres[0][centre] + (int) (second * stretch * deviation);
      axes[1][city] = centres[1][centre] + (int) (first * stretch * deviation);
    }
    return axes;
  }
}
