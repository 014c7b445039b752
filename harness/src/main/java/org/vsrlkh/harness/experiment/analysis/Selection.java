package org.vsrlkh.harness.experiment.analysis;

import java.util.List;
import org.vsrlkh.harness.experiment.paper.Paper;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.options.Variant;

/** Finds the variants and instances that a report section names. */
public final class Selection {
  /** Stands for every variant that a sweep made. */
  public static final String SWEPT = "swept";

  private Selection() {}

  /** Returns the variants with these labels, in the labels' order. */
  public static List<VariantEntry> variants(Summary summary, List<String> labels) {
    return labels.stream()
        .flatMap(label -> summary.variants().stream().filter(variant -> names(label, variant)))
        .distinct()
        .toList();
  }

  /** Returns the instances with these names, or on this side of the paper's split; none is all. */
  public static List<InstanceEntry> instances(Summary summary, List<String> names) {
    return summary.instances().stream()
        .filter(i -> names.isEmpty() || names.contains(i.name()) || names.contains(paperSplit(i)))
        .toList();
  }

  /** Returns "easy" or "hard" as the paper has it, or "" for an instance that it did not run. */
  public static String paperSplit(InstanceEntry instance) {
    return Paper.row(instance.name(), Variant.LKH)
        .filter(row -> instance.tsplib())
        .map(row -> row.hard() ? "hard" : "easy")
        .orElse("");
  }

  private static boolean names(String label, VariantEntry variant) {
    return label.equals(variant.label()) || (label.equals(SWEPT) && !variant.swept().isEmpty());
  }
}
