package org.vsrlkh.harness.report.kind;

import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.harness.analysis.Claim;
import org.vsrlkh.harness.analysis.Comparison;
import org.vsrlkh.harness.analysis.Comparison.Pair;
import org.vsrlkh.harness.analysis.Finding;
import org.vsrlkh.harness.analysis.Variants;
import org.vsrlkh.harness.report.table.Sheet;
import org.vsrlkh.harness.report.table.Table;
import org.vsrlkh.harness.report.table.Text;

/** The verdicts as data, and the paired tests behind them. */
public final class ClaimTables {
  private record Test(int number, Claim claim, Comparison pair) {
    double pFor() {
      return claim.test() == Claim.Test.BETTER ? pair.pBetter() : pair.pWithin(claim.margin());
    }

    double pAgainst() {
      return claim.test() == Claim.Test.BETTER ? pair.pWorse() : pair.pBeyond(claim.margin());
    }
  }

  private ClaimTables() {}

  /** Adds claims.csv and the table of tests, where there is anything to put in them. */
  public static void add(List<Finding> findings, Exhibits out) {
    if (findings.isEmpty()) {
      return;
    }
    out.add(
        "claims",
        new Sheet<>(findings)
            .column("claim", finding -> finding.claim().text())
            .column("verdict", Finding::verdict)
            .column("scope", Ruling::of, Ruling::scope)
            .column("test", finding -> finding.claim().test())
            .column("adjusted_p", Finding::adjustedP, Statistics::coarse)
            .column("paper", Ruling::of, Ruling::paper)
            .column("ours", Ruling::of, Ruling::ours)
            .column("basis", Ruling::of, Ruling::basis));
    List<Test> tests = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      Finding finding = findings.get(i);
      for (Comparison pair :
          finding.tally() == null ? finding.comparisons() : List.<Comparison>of()) {
        tests.add(new Test(i + 1, finding.claim(), pair));
      }
    }
    if (!tests.isEmpty()) {
      out.add("tests", table(tests), sheet(tests));
    }
  }

  private static Table table(List<Test> tests) {
    Table table =
        Table.of(
            "Paired tests across instances",
            "llllrrrrr",
            List.of(
                "Claim",
                "Variant",
                "Against",
                "Measure",
                "Value",
                "Other",
                "Better/equal/worse",
                "p for",
                "p against"));
    table.note(
        "The p-values here are one-sided and not corrected. A claim holds only if all its pairs do;"
            + " one pair can refute it, after Bonferroni's correction. The verdicts use two-sided"
            + " p-values with Holm's correction over the claims, at the 5% level.");
    int before = 0;
    for (Test test : tests) {
      Comparison pair = test.pair();
      boolean capped = pair.pairs().stream().anyMatch(Pair::capped);
      if (capped) {
        table.note("* Rests on capped runs.");
      }
      table
          .row(test.number() != before)
          .add(Integer.toString(test.number()), Variants.displayName(pair.variant()))
          .add(Variants.displayName(pair.other()), pair.measure().toString().replace('_', ' '))
          .marked(
              capped ? "*" : "",
              Ruling.value(pair, Pair::value),
              Ruling.value(pair, Pair::otherValue))
          .add(pair.wins() + "/" + pair.ties() + "/" + pair.losses())
          .add(Text.probability(test.pFor()), Text.probability(test.pAgainst()));
      before = test.number();
    }
    return table;
  }

  private static Sheet<Test> sheet(List<Test> tests) {
    return new Sheet<>(tests)
        .column("claim", Test::number)
        .column("test", test -> test.claim().test())
        .column("variant", test -> test.pair().variant().label())
        .column("against", test -> test.pair().other().label())
        .column("measure", test -> test.pair().measure())
        .column("value", test -> test.pair().mean(Pair::value).orElse(Double.NaN))
        .column("other_value", test -> test.pair().mean(Pair::otherValue).orElse(Double.NaN))
        .column("better", test -> test.pair().wins())
        .column("equal", test -> test.pair().ties())
        .column("worse", test -> test.pair().losses())
        .column("left_out", test -> test.pair().leftOut())
        .column("p_for", test -> Statistics.coarse(test.pFor()))
        .column("p_against", test -> Statistics.coarse(test.pAgainst()));
  }
}
