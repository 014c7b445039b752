package org.vsrlkh.harness.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vsrlkh.harness.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.results.Manifest.VariantEntry;

/**
 * Decides claims. A claim over several pairs of variants holds only if every pair does, so its
 * p-value is their largest; one pair refutes it, so that p-value is their smallest times their
 * number. Holm's correction then runs over the claims.
 */
public final class Judge {
  /** The chance allowed of any wrong verdict among a report's tests. */
  public static final double LEVEL = 0.05;

  private record Evidence(double pFor, double pAgainst) {
    double twoSided() {
      return Math.min(1, 2 * Math.min(pFor, pAgainst));
    }
  }

  private Judge() {}

  /** Returns a finding for each claim, in order. */
  public static List<Finding> decide(Summary summary, List<Claim> claims) {
    return decide(summary, claims, true);
  }

  /** Does the same, and unless {@code withCapped} judges each claim on its uncapped instances. */
  public static List<Finding> decide(Summary whole, List<Claim> claims, boolean withCapped) {
    List<List<InstanceEntry>> capped =
        claims.stream().map(c -> withCapped ? List.<InstanceEntry>of() : capped(whole, c)).toList();
    List<Summary> judged =
        capped.stream()
            .map(
                out ->
                    whole.only(whole.instances().stream().filter(i -> !out.contains(i)).toList()))
            .toList();
    List<List<Comparison>> comparisons =
        IntStream.range(0, claims.size())
            .mapToObj(i -> compare(judged.get(i), claims.get(i)))
            .toList();
    List<Evidence> tests = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      if (!claims.get(i).test().isCount()) {
        tests.add(weigh(claims.get(i), comparisons.get(i)));
      }
    }
    double[] adjusted = Holm.adjust(tests.stream().mapToDouble(Evidence::twoSided).toArray());
    List<Finding> findings = new ArrayList<>();
    int test = 0;
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      Summary summary = judged.get(i);
      List<String> cappedOut = capped.get(i).stream().map(InstanceEntry::name).toList();
      List<Comparison> ours = comparisons.get(i);
      List<Comparison> papers =
          ours.stream()
              .flatMap(
                  c ->
                      Comparison.ofPaper(
                          summary, Selection.instances(summary, claim.instances()), c)
                          .stream())
              .toList();
      if (claim.test().isCount()) {
        Tally tally = Tally.of(summary, claim, ours, cappedOut.size());
        findings.add(new Finding(claim, tally.verdict(), ours, papers, null, tally, cappedOut));
      } else {
        Verdict verdict = verdict(tests.get(test), adjusted[test]);
        findings.add(new Finding(claim, verdict, ours, papers, adjusted[test++], null, cappedOut));
      }
    }
    return findings;
  }

  /** Returns a claim's instances on which a limit cut short one of its variants. */
  private static List<InstanceEntry> capped(Summary summary, Claim claim) {
    List<VariantEntry> variants =
        Selection.variants(
            summary, Stream.concat(claim.variants().stream(), claim.others().stream()).toList());
    return Selection.instances(summary, claim.instances()).stream()
        .filter(
            instance ->
                variants.stream().anyMatch(variant -> summary.cell(instance, variant).capped() > 0))
        .toList();
  }

  private static Verdict verdict(Evidence evidence, double adjustedP) {
    if (adjustedP >= LEVEL) {
      return Verdict.UNDECIDED;
    }
    return evidence.pFor() < evidence.pAgainst() ? Verdict.HOLDS : Verdict.DOES_NOT_HOLD;
  }

  private static List<Comparison> compare(Summary summary, Claim claim) {
    List<InstanceEntry> scope = Selection.instances(summary, claim.instances());
    List<Comparison> comparisons = new ArrayList<>();
    for (VariantEntry variant : Selection.variants(summary, claim.variants())) {
      for (VariantEntry other : Selection.variants(summary, claim.others())) {
        // A sweep passes through the default, which cannot be better than itself.
        boolean same =
            variant.equals(other)
                || (!(variant.swept().isEmpty() && other.swept().isEmpty())
                    && Variants.sameSearch(variant, other));
        if (!same) {
          comparisons.add(Comparison.of(summary, scope, variant, other, claim.measure()));
        }
      }
    }
    return comparisons;
  }

  private static Evidence weigh(Claim claim, List<Comparison> pairs) {
    boolean better = claim.test() == Claim.Test.BETTER;
    double pFor =
        pairs.stream()
            .mapToDouble(c -> better ? c.pBetter() : c.pWithin(claim.margin()))
            .max()
            .orElse(1);
    double pAgainst =
        pairs.stream()
            .mapToDouble(c -> pairs.size() * (better ? c.pWorse() : c.pBeyond(claim.margin())))
            .min()
            .orElse(1);
    return new Evidence(pFor, pAgainst);
  }
}
