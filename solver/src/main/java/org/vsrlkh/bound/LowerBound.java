package org.vsrlkh.bound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Reduction;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

/** Turns the ascent's 1-tree into a proven bound on the problem as it was given. */
public final class LowerBound {
  private LowerBound() {}

  /** Returns the bound in plain units, or nothing if the budget ran out before it was proven. */
  public static OptionalDouble of(Reduction reduction, OneTree ascended, Budget budget) {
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
    long span = space.distance(end, farthestFrom(space, end));
    // In a matrix, what is left of the tolls can hide the span.
    if (!space.isMatrix() && 2 * span * precision <= known.scaledBound()) {
      return Optional.empty();
    }
    long[] penalties = new long[space.size()];
    for (int city = 0; city < penalties.length; city++) {
      // The one city must be the leaf that has the extra edge.
      penalties[city] = precision * (city == end ? Math.abs(span) : -space.distance(end, city));
    }
    return OneTree.of(new Costs(space, precision, penalties), budget);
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
