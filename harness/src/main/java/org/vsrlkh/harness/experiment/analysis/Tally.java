package org.vsrlkh.harness.experiment.analysis;

import java.util.List;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;

/**
 * The instances for and against a counting claim. One that was not run, or whose answer a capped,
 * missing or failed run leaves open, counts for neither.
 *
 * @param met the instances known to meet the condition
 * @param unmet those known not to
 * @param outOf the instances that the claim is about
 * @param needed how many must meet it
 */
public record Tally(int met, int unmet, int outOf, int needed) {

  static Tally of(Summary summary, Claim claim, List<Comparison> comparisons, int cappedOut) {
    List<InstanceEntry> scope = Selection.instances(summary, claim.instances());
    int met = 0;
    int unmet = 0;
    if (claim.test().compares()) {
      for (Comparison known : comparisons) {
        met = known.wins() + (claim.test() == Claim.Test.NO_WORSE_ON ? known.ties() : 0);
        unmet = known.pairs().size() - met;
      }
    } else {
      for (VariantEntry variant : Selection.variants(summary, claim.variants())) {
        for (InstanceEntry instance : scope) {
          Verdict verdict = optimality(claim.test(), summary.cell(instance, variant));
          met += verdict == Verdict.HOLDS ? 1 : 0;
          unmet += verdict == Verdict.DOES_NOT_HOLD ? 1 : 0;
        }
      }
    }
    int outOf = Math.max(Math.max(claim.outOf(), claim.atLeast()), scope.size() + cappedOut);
    return new Tally(met, unmet, outOf, claim.atLeast() == 0 ? outOf : claim.atLeast());
  }

  /** Returns the instances that could still go either way. */
  public int open() {
    return outOf - met - unmet;
  }

  Verdict verdict() {
    if (met >= needed && met > 0) {
      return Verdict.HOLDS;
    }
    return unmet > 0 && met + open() < needed ? Verdict.DOES_NOT_HOLD : Verdict.UNDECIDED;
  }

  private static Verdict optimality(Claim.Test test, Cell cell) {
    if (cell.instance().optimum() == null || cell.runs().isEmpty()) {
      return Verdict.UNDECIDED;
    }
    int misses = cell.finished() - cell.successes() - cell.capped();
    int planned = cell.runs().size();
    boolean always = test == Claim.Test.ALWAYS_OPTIMAL;
    if (always ? cell.successes() == planned : cell.successes() > 0) {
      return Verdict.HOLDS;
    }
    return (always ? misses > 0 : misses == planned) ? Verdict.DOES_NOT_HOLD : Verdict.UNDECIDED;
  }
}
