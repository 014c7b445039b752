package org.vsrlkh.harness.analysis.stats;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The stratified log-rank test, after a shift is added to each of our observations. */
final class LogRank {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final List<double[]> scores = new ArrayList<>();
  private final List<Stratum> strata;

  /** Mantel and Haenszel's sums over the moments at which something ends. */
  private double forUs;

  private double forThem;
  private double sato;
  private double variance;

  LogRank(List<Stratum> strata, double shift) {
    this.strata = strata;
    strata.forEach(stratum -> scores.add(sweep(stratum.ours(), stratum.theirs(), shift)));
  }

  double forUs() {
    return forUs;
  }

  double forThem() {
    return forThem;
  }

  /** Times an odds ratio, this is Sato's variance of {@code forUs - ratio * forThem}. */
  double sato() {
    return sato;
  }

  /** Returns our ends less those expected, in standard deviations: positive if ours end sooner. */
  double z() {
    return variance > 0 ? (forUs - forThem) / Math.sqrt(variance) : 0;
  }

  /**
   * Returns the one-sided p-value that ours end sooner, or for a sign of -1 later. The permutation
   * test needs equal caps and the normal one a large sample, so it is the larger of the two.
   */
  double p(int sign) {
    Permutation.Tails tails = permuted();
    return Math.max(normalP(sign), sign > 0 ? tails.upper() : tails.lower());
  }

  /** Tells whether {@link #p} is below a level, and permutes only if that decides. */
  boolean rejects(int sign, double level) {
    return normalP(sign) < level && p(sign) < level;
  }

  Permutation.Tails permuted() {
    Permutation permutation = new Permutation();
    for (int i = 0; i < strata.size(); i++) {
      permutation.add(scores.get(i), strata.get(i).ours().size());
    }
    return permutation.tails();
  }

  private double normalP(int sign) {
    return NORMAL.survivalProbability(sign * z());
  }

  /** Returns the log-rank scores, ours first. One censored at a moment was at risk in it. */
  private double[] sweep(List<Observation> ours, List<Observation> theirs, double shift) {
    double[] result = new double[ours.size() + theirs.size()];
    double hazard = 0;
    int i = 0;
    int j = 0;
    while (i < ours.size() || j < theirs.size()) {
      double moment = Math.min(at(ours, i) + shift, at(theirs, j));
      int firstOurs = i;
      int firstTheirs = j;
      int ourEnds = 0;
      int theirEnds = 0;
      while (at(ours, i) + shift == moment) {
        ourEnds += ours.get(i++).censored() ? 0 : 1;
      }
      while (at(theirs, j) == moment) {
        theirEnds += theirs.get(j++).censored() ? 0 : 1;
      }
      hazard += count(ourEnds, ours.size() - firstOurs, theirEnds, theirs.size() - firstTheirs);
      for (int k = firstOurs; k < i; k++) {
        result[k] = (ours.get(k).censored() ? 0 : 1) - hazard;
      }
      for (int k = firstTheirs; k < j; k++) {
        result[ours.size() + k] = (theirs.get(k).censored() ? 0 : 1) - hazard;
      }
    }
    return result;
  }

  /** Adds a moment's two-by-two table, and returns its hazard. */
  private double count(double ourEnds, double oursLeft, double theirEnds, double theirsLeft) {
    double left = oursLeft + theirsLeft;
    double ends = ourEnds + theirEnds;
    double us = ourEnds * (theirsLeft - theirEnds) / left;
    double them = theirEnds * (oursLeft - ourEnds) / left;
    double agreeing = ourEnds + theirsLeft - theirEnds;
    forUs += us;
    forThem += them;
    sato += (us * (left - agreeing + 1) + them * (agreeing + 1)) / left;
    if (left > 1) {
      variance += oursLeft * theirsLeft * ends * (left - ends) / (left * left * (left - 1));
    }
    return ends / left;
  }

  private static double at(List<Observation> side, int index) {
    return index < side.size() ? side.get(index).value() : Double.POSITIVE_INFINITY;
  }
}
