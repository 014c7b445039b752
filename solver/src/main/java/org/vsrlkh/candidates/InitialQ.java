package org.vsrlkh.candidates;

import org.vsrlkh.bound.AlphaSearch.Ranking;

/**
 * The paper's initial Q-value, w(π) / (α + d), with w and d in plain units and α weighted.
 *
 * @param bound the lower bound w(π), in plain units
 * @param ranking gives the denominator, and so orders edges as their Q-values do
 */
public record InitialQ(double bound, Ranking ranking) {
  /** Stands in for α + d = 0: below any distance, so that such an edge still comes first. */
  private static final double LEAST_DENOMINATOR = 0.5;

  /** Makes α weigh {@code alphaWeight} times as much as distance, whatever the precision. */
  public static InitialQ of(long scaledBound, int precision, double alphaWeight) {
    // A bound of zero or less would flatten or reverse the order.
    double bound = Math.max(1, Math.abs((double) scaledBound) / precision);
    return new InitialQ(bound, new Ranking(alphaWeight / precision, 1));
  }

  /** Returns the value of an edge with a scaled α and a plain distance. */
  public double of(long alpha, long distance) {
    return bound / Math.max(LEAST_DENOMINATOR, ranking.score(alpha, distance));
  }
}
