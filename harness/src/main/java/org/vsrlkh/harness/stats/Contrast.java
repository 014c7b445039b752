package org.vsrlkh.harness.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A weighted mean of the strata's advantages, with Welch's interval. Strata with one observation on
 * a side have no spread of their own. Their spread about each other stands in, which can only
 * overstate it.
 */
final class Contrast {
  /** Beyond this, Student's distribution is the normal one. */
  private static final double MOST_FREEDOM = 1e5;

  private record Single(double weight, double advantage) {}

  private final List<Single> singles = new ArrayList<>();
  private double weights;
  private double weighted;
  private double variance;
  private double varianceOfVariance;
  private double squares;
  private double fourthPowers;

  /** The sums of the squared weights of each side's observations. */
  private double ourShares;

  private double theirShares;

  /** Adds a stratum, with each observation's part in its advantage. */
  void add(double weight, double advantage, double[] ours, double[] theirs) {
    weights += weight;
    weighted += weight * advantage;
    ourShares += weight * weight / ours.length;
    theirShares += weight * weight / theirs.length;
    if (ours.length < 2 || theirs.length < 2) {
      singles.add(new Single(weight, advantage));
      return;
    }
    for (double[] side : List.of(ours, theirs)) {
      double mean = Arrays.stream(side).average().orElseThrow();
      double sum = 0;
      for (double value : side) {
        double square = (value - mean) * (value - mean);
        sum += square;
        fourthPowers += square * square;
      }
      squares += sum;
      double part = weight * weight * sum / (side.length - 1) / side.length;
      variance += part;
      varianceOfVariance += part * part / (side.length - 1);
    }
  }

  /** Infers a mean of values with no natural scale. The data say how large a rare one is. */
  Inference unbounded() {
    double centre = centre();
    double second = squares;
    double fourth = fourthPowers;
    for (Single single : singles) {
      double square = (single.advantage() - centre) * (single.advantage() - centre) / 2;
      second += square;
      fourth += square * square;
    }
    return infer(second > 0 ? fourth / second : 0);
  }

  /** Infers an advantage between -1 and 1. */
  Inference bounded() {
    return infer(1.5).within(1);
  }

  /**
   * Where most runs tie, the sample may lack the rare run that differs. As in Agresti and Caffo's
   * interval, each side's variance therefore allows for one more, of this squared size.
   */
  private Inference infer(double rare) {
    if (weights == 0) {
      return Inference.NONE;
    }
    double estimate = weighted / weights;
    double ourShare = ourShares / weights / weights;
    double theirShare = theirShares / weights / weights;
    if (singles.size() == 1 && singles.get(0).weight() == weights) {
      return new Inference(
          estimate, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, bound -> 1, bound -> 1);
    }
    double between = between();
    double total =
        (variance + between) / weights / weights
            + rare * (ourShare * ourShare + theirShare * theirShare);
    if (total < 1e-24) {
      // No spread, so no t statistic: all that can be said is what the sign test says.
      double sign = Math.scalb(1.0, (int) -Math.round(1 / Math.max(ourShare, theirShare)));
      double radius = sign < Inference.TAIL ? 0 : Double.POSITIVE_INFINITY;
      return new Inference(
          estimate,
          estimate - radius,
          estimate + radius,
          bound -> estimate > bound ? sign : 1,
          bound -> estimate < bound ? sign : 1);
    }
    double unsure = varianceOfVariance + between * between / Math.max(1, singles.size() - 1);
    double scaled = total * weights * weights;
    TDistribution t = TDistribution.of(Math.min(MOST_FREEDOM, scaled * scaled / unsure));
    double error = Math.sqrt(total);
    double radius = t.inverseSurvivalProbability(Inference.TAIL) * error;
    return new Inference(
        estimate,
        estimate - radius,
        estimate + radius,
        bound -> t.survivalProbability((estimate - bound) / error),
        bound -> t.cumulativeProbability((estimate - bound) / error));
  }

  /** A lone stratum is measured from 0, having no others to be measured from. */
  private double centre() {
    return singles.size() < 2
        ? 0
        : singles.stream().mapToDouble(Single::advantage).average().orElseThrow();
  }

  private double between() {
    double centre = centre();
    double sum =
        singles.stream()
            .mapToDouble(single -> single.weight() * (single.advantage() - centre))
            .map(deviation -> deviation * deviation)
            .sum();
    return sum * singles.size() / Math.max(1, singles.size() - 1);
  }
}
