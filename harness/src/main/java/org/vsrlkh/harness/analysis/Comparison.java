package org.vsrlkh.harness.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vsrlkh.harness.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.results.Manifest.VariantEntry;

/**
 * Two variants, paired instance by instance. The instance is the unit of every test, so the tests
 * hold for chained runs too.
 *
 * @param variant the variant that the claim is about
 * @param other the variant it is compared with
 * @param measure what is compared
 * @param pairs the instances on which both have a full value
 * @param leftOut the instances on which one has none
 */
public record Comparison(
    VariantEntry variant, VariantEntry other, Measure measure, List<Pair> pairs, int leftOut) {

  /**
   * The two values on one instance.
   *
   * @param value the variant's
   * @param otherValue the other's
   * @param capped whether a limit cut short a run behind either
   */
  public record Pair(double value, double otherValue, boolean capped) {}

  static Comparison of(
      Summary summary,
      List<InstanceEntry> instances,
      VariantEntry variant,
      VariantEntry other,
      Measure measure) {
    List<Pair> pairs = new ArrayList<>();
    for (InstanceEntry instance : instances) {
      Cell ours = summary.cell(instance, variant);
      Cell theirs = summary.cell(instance, other);
      OptionalDouble value = measure.of(summary, ours);
      OptionalDouble otherValue = measure.of(summary, theirs);
      boolean capped = measure != Measure.FIRST_GAP && ours.capped() + theirs.capped() > 0;
      if (ours.complete()
          && theirs.complete()
          && value.isPresent()
          && otherValue.isPresent()
          && !(capped && measure.isHiddenByCaps())) {
        pairs.add(new Pair(value.getAsDouble(), otherValue.getAsDouble(), capped));
      }
    }
    return new Comparison(variant, other, measure, pairs, instances.size() - pairs.size());
  }

  /** Makes the same comparison from the paper's table, if that covers every instance. */
  static Optional<Comparison> ofPaper(
      Summary summary, List<InstanceEntry> instances, Comparison ours) {
    List<Pair> pairs = new ArrayList<>();
    for (InstanceEntry instance : instances) {
      double[] values =
          List.of(ours.variant, ours.other).stream()
              .flatMap(variant -> summary.cell(instance, variant).paper().stream())
              .flatMapToDouble(row -> ours.measure.of(row).stream())
              .toArray();
      if (values.length < 2) {
        return Optional.empty();
      }
      pairs.add(new Pair(values[0], values[1], false));
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(new Comparison(ours.variant, ours.other, ours.measure, pairs, 0));
  }

  /** Returns the instances on which the variant is better. */
  public int wins() {
    return (int) Arrays.stream(advantages()).filter(d -> d > 0).count();
  }

  /** Returns the instances on which it is worse. */
  public int losses() {
    return (int) Arrays.stream(advantages()).filter(d -> d < 0).count();
  }

  /** Returns the instances on which the two are equal. */
  public int ties() {
    return pairs.size() - wins() - losses();
  }

  /** Returns the mean of one side: geometric for times and trials, over the finite pairs. */
  public OptionalDouble mean(ToDoubleFunction<Pair> side) {
    if (!measure.isRatio()) {
      return pairs.stream().mapToDouble(side).average();
    }
    OptionalDouble logarithm =
        pairs.stream()
            .filter(pair -> Double.isFinite(pair.value() + pair.otherValue()))
            .mapToDouble(pair -> measure.cost(side.applyAsDouble(pair)))
            .average();
    return logarithm.stream().map(StrictMath::exp).findFirst();
  }

  /** Returns the one-sided p-value that the variant is better. */
  public double pBetter() {
    return SignedRank.pPositive(advantages());
  }

  /** Returns the one-sided p-value that the variant is worse. */
  public double pWorse() {
    return SignedRank.pPositive(Arrays.stream(advantages()).map(d -> -d).toArray());
  }

  /** Returns the p-value of two one-sided t-tests that the mean difference is within a margin. */
  public double pWithin(double marginPercent) {
    double margin = measure.margin(marginPercent);
    return Math.max(pMeanAbove(1, -margin), pMeanAbove(-1, -margin));
  }

  /** Returns the p-value that the mean difference lies beyond a margin, on either side. */
  public double pBeyond(double marginPercent) {
    double margin = measure.margin(marginPercent);
    return Math.min(1, 2 * Math.min(pMeanAbove(1, margin), pMeanAbove(-1, margin)));
  }

  private double pMeanAbove(int sign, double bound) {
    double[] sample = Arrays.stream(advantages()).map(d -> sign * d).toArray();
    int n = sample.length;
    double mean = Arrays.stream(sample).sum() / n;
    if (n < Claim.FEWEST_INSTANCES || !Double.isFinite(mean)) {
      return 1;
    }
    double squares = Arrays.stream(sample).map(d -> (d - mean) * (d - mean)).sum();
    if (squares == 0) {
      // No spread, so no t statistic: all that can be said is what the sign test says.
      return mean > bound ? Math.scalb(1.0, -n) : 1;
    }
    return TDistribution.of(n - 1)
        .survivalProbability((mean - bound) / Math.sqrt(squares / (n - 1) / n));
  }

  /** Positive where the variant is better. Rounded, so that equal differences rank as ties. */
  private double[] advantages() {
    return pairs.stream()
        .mapToDouble(
            pair ->
                pair.value() == pair.otherValue()
                    ? 0
                    : measure.cost(pair.otherValue()) - measure.cost(pair.value()))
        .map(difference -> Math.rint(difference * 1e12) / 1e12)
        .toArray();
  }
}
