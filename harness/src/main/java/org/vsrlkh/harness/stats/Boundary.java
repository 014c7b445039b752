package org.vsrlkh.harness.stats;

import java.util.function.DoublePredicate;

/** Finds where a test stops rejecting. Rank tests are step functions, so this is bisection. */
final class Boundary {
  private static final double PRECISION = 1e-9;

  private Boundary() {}

  /**
   * Returns the point up to which a condition holds, which is infinite if it is the same at both
   * ends of a span about 0. Since 0 is tried first, the result agrees with the test of no effect.
   */
  static double of(DoublePredicate holds, double span) {
    if (!holds.test(-span)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (holds.test(span)) {
      return Double.POSITIVE_INFINITY;
    }
    double low = -span;
    double high = span;
    while (high - low > PRECISION * span) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high == 0 ? 0 : (low + high) / 2;
  }
}
