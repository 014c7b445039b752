package org.vsrlkh.harness.experiment.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;

/**
 * One variant over several instances.
 *
 * @param variant the variant
 * @param cells its cells; at least one, and each with a tour
 */
public record Total(VariantEntry variant, List<Cell> cells) {

  /** Totals the variants over the instances that they share, so that the totals compare. */
  public static List<Total> of(Summary summary, List<VariantEntry> variants) {
    List<VariantEntry> present = summary.withResults(variants);
    List<InstanceEntry> shared = summary.sharedInstances(present);
    return shared.isEmpty()
        ? List.of()
        : present.stream()
            .map(v -> new Total(v, shared.stream().map(i -> summary.cell(i, v)).toList()))
            .toList();
  }

  /** Adds up a figure over the instances. */
  public double sum(ToDoubleFunction<Figures> figure) {
    return cells.stream().map(c -> Objects.requireNonNull(c.figures())).mapToDouble(figure).sum();
  }

  /** Returns the runs that delivered a tour. */
  public int runs() {
    return (int) sum(Figures::runs);
  }

  /** Returns the runs that reached the reference. */
  public int successes() {
    return (int) sum(Figures::successes);
  }

  /** Returns the runs that a limit cut short. */
  public int capped() {
    return (int) sum(Figures::capped);
  }

  /** Returns the mean over the instances of the mean gap, in percent. */
  public double gapPercent() {
    return sum(Figures::gapPercent) / cells.size();
  }

  /** Returns the interval of the success rate. A whole chain counts as one observation. */
  public Interval successInterval() {
    double observations =
        cells.stream().mapToDouble(c -> Math.ceil((double) c.finished() / c.chainLength())).sum();
    return Interval.ofProportion(observations * successes() / runs(), observations);
  }
}
