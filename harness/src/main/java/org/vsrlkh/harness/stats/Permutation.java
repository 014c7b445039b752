package org.vsrlkh.harness.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of the sum of our side's scores when the sides are dealt out anew within each
 * stratum. The scores make it van Elteren's, the Cochran-Mantel-Haenszel or the log-rank test.
 * Commons Statistics has no stratified test.
 */
final class Permutation {
  /** The steps that an exact count may take. Samples that need more are close to normal. */
  private static final double MOST_STEPS = 5e6;

  /** Scores that are not whole are counted on a grid of this many steps. */
  private static final int GRID = 60;

  /** The chances of a sum at least as low, and at least as high, as the one observed. */
  record Tails(double lower, double upper) {}

  /**
   * A stratum's scores, ours first, less the least. An interval makes millions, hence the loops.
   */
  private static final class Urn {
    final double[] scores;
    final int drawn;
    double range;
    int positive;

    /** Our side's sum less its mean, and its variance. */
    double excess;

    double variance;

    Urn(double[] given, int drawn) {
      this.drawn = drawn;
      int size = given.length;
      double least = given[0];
      for (double score : given) {
        least = Math.min(least, score);
      }
      scores = new double[size];
      double mean = 0;
      for (int i = 0; i < size; i++) {
        scores[i] = given[i] - least;
        range = Math.max(range, scores[i]);
        positive += scores[i] > 0 ? 1 : 0;
        mean += scores[i] / size;
      }
      for (int i = 0; i < size; i++) {
        excess += i < drawn ? scores[i] - mean : 0;
        variance += (scores[i] - mean) * (scores[i] - mean);
      }
      variance *= (double) drawn * (size - drawn) / size / (size - 1);
    }
  }

  private final List<Urn> urns = new ArrayList<>();

  /** Adds a stratum, whose first {@code ours} scores are our side's. */
  void add(double[] scores, int ours) {
    Urn urn = new Urn(scores, ours);
    if (urn.range > 0) {
      urns.add(urn);
    }
  }

  Tails tails() {
    if (urns.isEmpty()) {
      return new Tails(1, 1);
    }
    double lattice = lattice();
    double step =
        lattice > 0
            ? lattice
            : urns.stream().mapToDouble(urn -> urn.range).max().orElseThrow() / GRID;
    return steps(step) <= MOST_STEPS ? exact(step) : normal(lattice / 2);
  }

  /** Returns the greatest common divisor of the scores, or 0 if they are not whole. */
  private double lattice() {
    long divisor = 0;
    for (Urn urn : urns) {
      for (double score : urn.scores) {
        if (Math.abs(score - Math.rint(score)) > 1e-9) {
          return 0;
        }
        divisor = ArithmeticUtils.gcd(divisor, Math.round(score));
      }
    }
    return (double) divisor;
  }

  private double steps(double step) {
    double steps = 0;
    double reach = 1;
    for (Urn urn : urns) {
      double most = Math.min(urn.positive, urn.drawn);
      double width = 1 + most * urn.range / step;
      steps += width * (urn.positive * most + reach);
      reach += width;
    }
    return steps;
  }

  private Tails exact(double step) {
    double[] chance = {1};
    int observed = 0;
    for (Urn urn : urns) {
      int[] scores = Arrays.stream(urn.scores).mapToInt(s -> (int) Math.round(s / step)).toArray();
      observed += Arrays.stream(scores, 0, urn.drawn).sum();
      chance = convolve(chance, sums(scores, urn.drawn));
    }
    return new Tails(
        Math.min(1, Arrays.stream(chance, 0, observed + 1).sum()),
        Math.min(1, Arrays.stream(chance, observed, chance.length).sum()));
  }

  /** Deals the positive scores one by one; the zeros fill what places are left. */
  private static double[] sums(int[] scores, int drawn) {
    int[] positive = Arrays.stream(scores).filter(score -> score > 0).sorted().toArray();
    int most = Math.min(drawn, positive.length);
    int reach = Arrays.stream(positive, positive.length - most, positive.length).sum();
    double[][] chance = new double[most + 1][reach + 1];
    chance[0][0] = 1;
    for (int dealt = 0; dealt < positive.length; dealt++) {
      for (int taken = Math.min(dealt, drawn - 1); taken >= 0; taken--) {
        double take = (double) (drawn - taken) / (scores.length - dealt);
        for (int sum = 0; sum + positive[dealt] <= reach; sum++) {
          chance[taken + 1][sum + positive[dealt]] += chance[taken][sum] * take;
          chance[taken][sum] *= 1 - take;
        }
      }
    }
    double[] sums = new double[reach + 1];
    for (double[] row : chance) {
      Arrays.setAll(sums, sum -> sums[sum] + row[sum]);
    }
    return sums;
  }

  private static double[] convolve(double[] one, double[] other) {
    double[] both = new double[one.length + other.length - 1];
    for (int j = 0; j < other.length; j++) {
      if (other[j] > 0) {
        for (int i = 0; i < one.length; i++) {
          both[i + j] += one[i] * other[j];
        }
      }
    }
    return both;
  }

  private Tails normal(double continuity) {
    double excess = 0;
    double variance = 0;
    for (Urn urn : urns) {
      excess += urn.excess;
      variance += urn.variance;
    }
    NormalDistribution sum = NormalDistribution.of(0, Math.sqrt(variance));
    return new Tails(
        sum.cumulativeProbability(excess + continuity),
        sum.survivalProbability(excess - continuity));
  }
}
