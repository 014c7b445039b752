package org.vsrlkh.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A travelling salesman problem: symmetric or not, a round trip or an open path. Cities are
 * numbered from 0. A problem is immutable, so any number of solves may share it.
 */
public final class Problem {
  /** The most cities that a problem with coordinates may have. */
  public static final int MAX_CITIES = 10_000_000;

  /** The most cities that a matrix may have. */
  public static final int MAX_MATRIX_CITIES = 30_000;

  /** The limit on cities times longest distance, which keeps all scaled sums within 64 bits. */
  public static final long MAX_EXTENT = 1L << 50;

  /** A property of the edge from one city to another. */
  @FunctionalInterface
  public interface EdgeTest {
    /** Tells whether the edge between two different cities has it. */
    boolean test(int from, int to);
  }

  private final String name;
  private final Metric metric;
  private final int size;
  private final double[][] axes;
  private final Weights weights;
  private final List<Edge> fixedEdges;
  private final int[] fixedPartners;
  private final @Nullable Ends ends;

  private Problem(String name, Metric metric, int size, double[][] axes, Weights weights) {
    this.name = name;
    this.metric = metric;
    this.size = size;
    this.axes = axes;
    this.weights = weights;
    fixedEdges = List.of();
    fixedPartners = new int[0];
    ends = null;
  }

  private Problem(Problem base, Weights weights, List<Edge> fixed, @Nullable Ends ends) {
    name = base.name;
    metric = base.metric;
    size = base.size;
    axes = base.axes;
    this.weights = weights;
    this.ends = ends;
    fixedEdges = List.copyOf(fixed);
    fixedPartners = FixedEdges.index(size, fixedEdges, weights.isDirected());
    if (ends != null) {
      FixedEdges.checkPath(size, fixedEdges, weights.isDirected(), ends);
    }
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
    return new Problem(name, metric, size, copy, Weights.NONE);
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
    return ofWeights(name, size, new Weights(size, triangle, false));
  }

  /**
   * Makes an asymmetric problem from a square matrix, whose diagonal is ignored. Row a has the
   * weights of going from a.
   *
   * @throws IllegalArgumentException if the matrix is not square
   */
  public static Problem ofAsymmetricMatrix(String name, int[][] weights) {
    int size = checkedSize(weights.length, MAX_MATRIX_CITIES);
    for (int[] row : weights) {
      if (row.length != size) {
        throw new IllegalArgumentException("the matrix is not square");
      }
    }
    int[] cells = new int[size * size];
    for (int row = 0; row < size; row++) {
      System.arraycopy(weights[row], 0, cells, row * size, size);
    }
    return ofWeights(name, size, new Weights(size, cells, true));
  }

  /** Makes a problem from the weights below the diagonal, row by row: (1,0), (2,0), (2,1), … */
  public static Problem ofLowerTriangle(String name, int size, int[] weights) {
    if (weights.length != checkedSize(size, MAX_MATRIX_CITIES) * (size - 1) / 2) {
      throw new IllegalArgumentException("the triangle does not fit " + size + " cities");
    }
    return ofWeights(name, size, new Weights(size, weights.clone(), false));
  }

  /**
   * Returns this problem with edges that every tour must contain. As in LKH, their own lengths
   * count in a matrix, and are left out of a tour's length where there are coordinates. In an
   * asymmetric problem they are to be travelled from their first city to their second.
   *
   * @throws IllegalArgumentException if no tour contains all the edges
   */
  public Problem withFixedEdges(List<Edge> edges) {
    return new Problem(this, weights, edges, ends);
  }

  /**
   * Returns this matrix with edges that a tour should not use. The search may fail to avoid them:
   * see {@link #forbiddenEdgesOf}. Each then counts as more than any tour of the other edges, or as
   * 2^46 over the number of cities if that is less.
   *
   * @throws IllegalArgumentException if the problem has coordinates
   */
  public Problem withForbiddenEdges(EdgeTest isForbidden) {
    if (metric != Metric.EXPLICIT) {
      throw new IllegalArgumentException("only a matrix can have forbidden edges");
    }
    return new Problem(this, weights.forbidding(isForbidden), fixedEdges, ends);
  }

  /**
   * Returns the problem of a path through these cities that does not return.
   *
   * @throws IllegalArgumentException if no path has such ends and all the fixed edges
   */
  public Problem asPath(Ends pathEnds) {
    return new Problem(this, weights, fixedEdges, pathEnds);
  }

  /** Returns the ends of an open path, or nothing for a round trip. */
  public Optional<Ends> ends() {
    return Optional.ofNullable(ends);
  }

  /** Tells whether the direction of travel matters. */
  public boolean isAsymmetric() {
    return weights.isDirected();
  }

  /** Tells whether any edge is forbidden. */
  public boolean hasForbiddenEdges() {
    return weights.hasForbiddenEdges();
  }

  /** Tells whether a tour should not go from one city to the other. */
  public boolean isForbidden(int from, int to) {
    return weights.isForbidden(from, to);
  }

  /** Returns the forbidden edges that a tour or path uses. */
  public List<Edge> forbiddenEdgesOf(int[] tour) {
    return Tours.forbiddenEdges(this, tour);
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

  /** Tells whether every tour must contain the edge; if asymmetric, from a to b. */
  public boolean isFixed(int a, int b) {
    return fixedPartners.length > 0 && (fixedPartners[2 * a] == b || fixedPartners[2 * a + 1] == b);
  }

  /** Returns the distance from a to b; 0 from a city to itself. */
  public long distance(int a, int b) {
    if (a == b) {
      return 0;
    }
    // One order of the two ends keeps rounding on the globe symmetric.
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    return switch (metric) {
      case EXPLICIT -> weights.between(a, b);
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
   * Returns the length of a tour, which has its fixed edges' weights only in a matrix. An open path
   * has no edge from its last city to its first.
   *
   * @throws IllegalArgumentException unless the tour has every city once, every fixed edge, and the
   *     ends of a path
   */
  public long tourLength(int[] tour) {
    return Tours.checkedLength(this, tour);
  }

  private static Problem ofWeights(String name, int size, Weights weights) {
    return new Problem(name, Metric.EXPLICIT, size, new double[0][], weights);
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
