package org.vsrlkh.problem;

import java.util.List;

/**
 * A symmetric travelling salesman problem. Cities are numbered from 0. A problem is immutable, so
 * any number of solves may share it.
 */
public final class Problem {
  /** The most cities that a problem with coordinates may have. */
  public static final int MAX_CITIES = 10_000_000;

  /** The most cities that a matrix may have. */
  public static final int MAX_MATRIX_CITIES = 30_000;

  /** The limit on cities times longest distance, which keeps all scaled sums within 64 bits. */
  public static final long MAX_EXTENT = 1L << 50;

  private final String name;
  private final Metric metric;
  private final int size;
  private final double[][] axes;
  private final int[] lowerTriangle;
  private final List<Edge> fixedEdges;
  private final int[] fixedPartners;

  private Problem(
      String name,
      Metric metric,
      int size,
      double[][] axes,
      int[] lowerTriangle,
      List<Edge> fixed) {
    this.name = name;
    this.metric = metric;
    this.size = size;
    this.axes = axes;
    this.lowerTriangle = lowerTriangle;
    this.fixedEdges = List.copyOf(fixed);
    this.fixedPartners = FixedEdges.index(size, fixedEdges);
  }

  /**
   * Makes a problem from coordinates.
   *
   * @param axes one array for each axis of the metric: x, y, and z in space
   * @throws IllegalArgumentException if the arrays do not fit the metric, a value is not finite, or
   *     a limit of this class is passed
   */
  public static Problem ofCoordinates(String name, Metric metric, double[]... axes) {
    if (metric == Metric.EXPLICIT || axes.length != metric.dimensions()) {
      throw new IllegalArgumentException(metric + " takes " + metric.dimensions() + " axes");
    }
    int size = checkedSize(axes[0].length, MAX_CITIES);
    double[][] copy = new double[axes.length][];
    double span = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      if (axes[axis].length != size) {
        throw new IllegalArgumentException("the axes differ in length");
      }
      copy[axis] = axes[axis].clone();
      span += span(copy[axis]);
    }
    if (span * size > (double) MAX_EXTENT) {
      throw new IllegalArgumentException(
          "the coordinates are too far apart: cities times their span may be at most 2^50");
    }
    return new Problem(name, metric, size, copy, new int[0], List.of());
  }

  /**
   * Makes a problem from a square matrix, whose diagonal is ignored.
   *
   * @throws IllegalArgumentException if the matrix is not square and symmetric
   */
  public static Problem ofMatrix(String name, int[][] weights) {
    int size = checkedSize(weights.length, MAX_MATRIX_CITIES);
    int[] triangle = new int[size * (size - 1) / 2];
    int next = 0;
    for (int row = 0; row < size; row++) {
      if (weights[row].length != size) {
        throw new IllegalArgumentException("the matrix is not square");
      }
      for (int column = 0; column < row; column++) {
        if (weights[row][column] != weights[column][row]) {
          throw new IllegalArgumentException(
              "the matrix is not symmetric at row " + row + ", column " + column);
        }
        triangle[next++] = weights[row][column];
      }
    }
    return new Problem(name, Metric.EXPLICIT, size, new double[0][], triangle, List.of());
  }

  /** Makes a problem from the weights below the diagonal, row by row: (1,0), (2,0), (2,1), … */
  public static Problem ofLowerTriangle(String name, int size, int[] weights) {
    if (weights.length != checkedSize(size, MAX_MATRIX_CITIES) * (size - 1) / 2) {
      throw new IllegalArgumentException("the triangle does not fit " + size + " cities");
    }
    return new Problem(name, Metric.EXPLICIT, size, new double[0][], weights.clone(), List.of());
  }

  /**
   * Returns this problem with edges that every tour must contain. As in LKH, their own lengths
   * count in a matrix, and are left out of a tour's length where there are coordinates.
   *
   * @throws IllegalArgumentException if no tour contains all the edges
   */
  public Problem withFixedEdges(List<Edge> edges) {
    return new Problem(name, metric, size, axes, lowerTriangle, edges);
  }

  /** Returns the name, which has no influence on a solve. */
  public String name() {
    return name;
  }

  /** Returns the number of cities. */
  public int size() {
    return size;
  }

  /** Returns how distance is measured. */
  public Metric metric() {
    return metric;
  }

  /** Returns the edges that every tour must contain. */
  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  /** Returns a coordinate as it was given; {@code axis} is below {@link Metric#dimensions}. */
  public double coordinate(int city, int axis) {
    return axes[axis][city];
  }

  /** Returns a city's latitude (axis 0) or longitude (axis 1) in a GEO or GEOM problem. */
  public double radians(int city, int axis) {
    return Globe.radians(metric, axes[axis][city]);
  }

  /** Tells whether every tour must contain the edge. */
  public boolean isFixed(int a, int b) {
    return fixedPartners.length > 0 && (fixedPartners[2 * a] == b || fixedPartners[2 * a + 1] == b);
  }

  /** Returns the distance between two cities; 0 from a city to itself. */
  public long distance(int a, int b) {
    if (a == b) {
      return 0;
    }
    // One order of the two ends keeps rounding on the globe symmetric.
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    return switch (metric) {
      case EXPLICIT -> lowerTriangle[high * (high - 1) / 2 + low];
      case GEO -> Globe.geo(radians(low, 0), radians(low, 1), radians(high, 0), radians(high, 1));
      case GEOM -> Globe.geom(radians(low, 0), radians(low, 1), radians(high, 0), radians(high, 1));
      default ->
          metric.distance(
              axes[0][a] - axes[0][b],
              axes[1][a] - axes[1][b],
              axes.length == 3 ? axes[2][a] - axes[2][b] : 0);
    };
  }

  /**
   * Returns the length of a tour, which has its fixed edges' weights only in a matrix.
   *
   * @throws IllegalArgumentException unless the tour has every city once and every fixed edge
   */
  public long tourLength(int[] tour) {
    if (tour.length != size) {
      throw new IllegalArgumentException("the tour has " + tour.length + " cities, not " + size);
    }
    boolean[] seen = new boolean[size];
    for (int city : tour) {
      if (city < 0 || city >= size || seen[city]) {
        throw new IllegalArgumentException("the tour does not visit every city exactly once");
      }
      seen[city] = true;
    }
    long length = 0;
    int fixedFound = 0;
    int previous = tour[size - 1];
    for (int city : tour) {
      boolean fixed = isFixed(previous, city);
      fixedFound += fixed ? 1 : 0;
      if (!fixed || metric == Metric.EXPLICIT) {
        length += distance(previous, city);
      }
      previous = city;
    }
    if (fixedFound < fixedEdges.size()) {
      throw new IllegalArgumentException("the tour lacks a fixed edge");
    }
    return length;
  }

  private static int checkedSize(int size, int limit) {
    if (size < 1 || size > limit) {
      throw new IllegalArgumentException("a problem has 1 to " + limit + " cities, not " + size);
    }
    return size;
  }

  private static double span(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("a coordinate is " + value);
      }
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return high - low;
  }
}
