package org.vsrlkh.bound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Reduction;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

/** Turns the ascent's 1-tree into a proven bound on the problem as it was given. */
public final class LowerBound {
  /** Under the penalties of {@link #thereAndBack}, no neighbour search prunes anything. */
  private static final int MOST_CITIES_FOR_ALL_PAIRS = 20_000;

  private LowerBound() {}

  /** Tells whether a bound owes more to the cities' lying on a line than to the ascent. */
  public static boolean isOfALine(double bound, OneTree ascended) {
    return bound > plain(ascended) + 1;
  }

  /** Returns the bound in plain units, or nothing if the budget ran out before it was proven. */
  public static OptionalDouble of(Reduction reduction, OneTree ascended, Budget budget) {
    double alongAxis = alongAxis(reduction.problem());
    if (alongAxis > plain(ascended) && alongAxis >= 2.0 * span(reduction.space())) {
      return OptionalDouble.of(alongAxis);
    }
    Optional<OneTree> alongLine = thereAndBack(ascended, budget);
    OneTree best =
        alongLine.isPresent() && alongLine.get().scaledBound() > ascended.scaledBound()
            ? alongLine.get()
            : ascended;
    if (!reduction.hasSpares()) {
      return OptionalDouble.of(plain(best));
    }
    // Neither proof for the spare cities is always the better: one loses up to a unit for each of
    // them, and the other about one edge of the tour.
    double bound = plain(best) + reduction.leastAddedBySpares();
    Optional<OneTree> whole = OneTree.of(reduction.withSpares(best.costs()), budget);
    bound = whole.isPresent() ? Math.max(bound, plain(whole.get())) : bound;
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /**
   * Along a line, a tour must go from end to end and back, but a spanning tree goes only one way.
   * Penalties that fall with the distance from one city prove that at once; the ascent would need
   * about n² rounds to find them. They make every α zero, and so are of no use for candidates.
   */
  private static Optional<OneTree> thereAndBack(OneTree known, Budget budget) {
    Space space = known.costs().space();
    int precision = known.costs().precision();
    int end = farthestFrom(space, 0);
    long span = span(space);
    // In a matrix, what is left of the tolls can hide the span.
    boolean mayBeALine = space.isMatrix() || 2 * span * precision > known.scaledBound();
    if (!mayBeALine || space.size() > MOST_CITIES_FOR_ALL_PAIRS) {
      return Optional.empty();
    }
    long[] penalties = new long[space.size()];
    for (int city = 0; city < penalties.length; city++) {
      // The one city must be the leaf that has the extra edge.
      penalties[city] = precision * (city == end ? Math.abs(span) : -space.distance(end, city));
    }
    return OneTree.of(new Costs(space, precision, penalties), budget);
  }

  /**
   * Returns twice the cities' greatest extent along an axis of whole numbers. No rounded distance
   * is below the difference along such an axis.
   */
  private static double alongAxis(Problem problem) {
    Metric metric = problem.metric();
    double bound = Double.NEGATIVE_INFINITY;
    if (metric == Metric.ATT
        || metric.radius() > 0
        || !problem.fixedEdges().isEmpty()
        || problem.ends().isPresent()) {
      return bound;
    }
    for (int axis = 0; axis < metric.dimensions(); axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      boolean isWhole = true;
      for (int city = 0; city < problem.size(); city++) {
        double at = problem.coordinate(city, axis);
        low = Math.min(low, at);
        high = Math.max(high, at);
        isWhole &= at == Math.rint(at);
      }
      bound = isWhole ? Math.max(bound, 2 * (high - low)) : bound;
    }
    return bound;
  }

  private static long span(Space space) {
    int end = farthestFrom(space, 0);
    return space.distance(end, farthestFrom(space, end));
  }

  private static int farthestFrom(Space space, int start) {
    int farthest = start == 0 ? 1 : 0;
    for (int city = 0; city < space.size(); city++) {
      if (city != start && space.distance(start, city) > space.distance(start, farthest)) {
        farthest = city;
      }
    }
    return farthest;
  }

  private static double plain(OneTree tree) {
    int precision = tree.costs().precision();
    long scaled = tree.scaledBound() + precision * tree.costs().space().hiddenLength();
    // The whole part is exact in a double, so rounding cannot lift the bound past an optimum.
    return Math.abs(scaled) < 1L << 53
        ? (double) scaled / precision
        : (double) Math.floorDiv(scaled, precision);
  }
}
