package org.vsrlkh.harness.experiment.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.analysis.Claim;
import org.vsrlkh.harness.experiment.analysis.Finding;
import org.vsrlkh.harness.experiment.analysis.Judge;
import org.vsrlkh.harness.experiment.analysis.Measure;
import org.vsrlkh.harness.experiment.analysis.Summary;
import org.vsrlkh.harness.experiment.analysis.Variants;
import org.vsrlkh.harness.experiment.report.kind.Exhibits;
import org.vsrlkh.harness.experiment.report.kind.Kind;
import org.vsrlkh.harness.experiment.report.kind.Published;
import org.vsrlkh.harness.experiment.report.kind.Request;
import org.vsrlkh.harness.experiment.results.Manifest;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.results.ResultsFolder;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.options.Protocol;

/** An experiment's {@code report} section. What it leaves unsaid is chosen from the data. */
public final class ReportSpec {
  /** The key that names a folder of earlier results, and in a resolved experiment has its cells. */
  public static final String PUBLISHED = "published";

  private static final ReportSpec UNSAID = new ReportSpec(null, null, true, true, null, "");
  private static final int MOST_INSTANCES_OVER_TIME = 2;
  private static final int MOST_CURVES = 12;

  private final @Nullable List<Request> kinds;
  private final @Nullable List<Claim> claims;
  private final boolean withPaper;
  private final boolean judgesCapped;
  private final @Nullable Published published;

  /** The name of a published folder whose cells were never copied, or empty. */
  private final String unresolved;

  private ReportSpec(
      @Nullable List<Request> kinds,
      @Nullable List<Claim> claims,
      boolean withPaper,
      boolean judgesCapped,
      @Nullable Published published,
      String unresolved) {
    this.kinds = kinds;
    this.claims = claims;
    this.withPaper = withPaper;
    this.judgesCapped = judgesCapped;
    this.published = published;
    this.unresolved = unresolved;
  }

  /**
   * Reads and checks the section, so that a fault is found before any run.
   *
   * @param section the value of the {@code report} key
   * @param labels the labels of the experiment's variants, with sweeps expanded
   * @throws org.vsrlkh.io.InputException with the file and line of the first fault
   */
  public static ReportSpec parse(YamlNode section, List<String> labels) {
    section.allowKeys(List.of("kinds", "claims", "paper", "judge_capped", PUBLISHED));
    SpecReader reader = new SpecReader(labels);
    return new ReportSpec(
        section
            .find("kinds")
            .map(n -> n.items().stream().map(reader::request).map(Exhibits::checked).toList())
            .orElse(null),
        section
            .find("claims")
            .map(n -> n.items().stream().map(reader::claim).toList())
            .orElse(null),
        section.find("paper").map(YamlNode::flag).orElse(true),
        section.find("judge_capped").map(YamlNode::flag).orElse(true),
        section.find(PUBLISHED).filter(YamlNode::isMap).map(PublishedYaml::parse).orElse(null),
        section.find(PUBLISHED).filter(node -> !node.isMap()).map(YamlNode::word).orElse(""));
  }

  static ReportSpec stored(Path folder, Manifest manifest) {
    List<String> labels = manifest.variants().stream().map(VariantEntry::label).toList();
    return YamlNode.parse(
            folder.resolve(ResultsFolder.CONFIGURATION).toString(), manifest.configuration())
        .find("report")
        .map(section -> parse(section, labels))
        .orElse(UNSAID);
  }

  Exhibits exhibits(Summary summary) {
    List<Request> requests = new ArrayList<>(kinds == null ? suitableKinds(summary) : kinds);
    // It compares the time of a trial, and a trial of auto is nothing like another program's.
    if (summary.variants().stream().anyMatch(Variants::isExternal)
        && summary.variants().stream().anyMatch(v -> !Variants.isExternal(v) && !Variants.isAuto(v))
        && requests.stream().noneMatch(request -> request.kind() == Kind.COMPARE)) {
      requests.add(Request.of(Kind.COMPARE));
    }
    if (summary.variants().stream()
            .anyMatch(v -> v.parameters().containsKey(VariantEntry.TRACE_LEARNING))
        && requests.stream().noneMatch(request -> request.kind() == Kind.LEARNING)) {
      requests.add(Request.of(Kind.LEARNING));
    }
    Exhibits exhibits = Exhibits.of(summary, requests, withPaper, published);
    if (!unresolved.isEmpty()) {
      exhibits.omit(
          PUBLISHED,
          "the cells of " + unresolved + " are copied by `vsrlkh run`, which has not found them");
    }
    return exhibits;
  }

  List<Finding> findings(Summary summary) {
    return Judge.decide(summary, claims(summary), judgesCapped);
  }

  /** Returns the findings of a release whose claims.csv has no effects. */
  List<Finding> earlierFindings(Summary summary) {
    boolean none = claims == null && summary.instances().size() < Claim.FEWEST_INSTANCES;
    return Judge.decideAcrossInstances(summary, none ? List.of() : claims(summary), judgesCapped);
  }

  /** Returns the declared claims, or else that each variant beats the first. */
  List<Claim> claims(Summary summary) {
    if (claims != null) {
      return claims;
    }
    List<VariantEntry> variants = unswept(summary);
    if (variants.stream().anyMatch(v -> observations(summary, v) < Claim.FEWEST_INSTANCES)) {
      return List.of();
    }
    return variants.stream().skip(1).map(variant -> beats(variant, variants.get(0))).toList();
  }

  /** Counts a variant's planned independent runs, or its chains. */
  private static int observations(Summary summary, VariantEntry variant) {
    return summary.cells(variant).stream()
        .mapToInt(cell -> Math.max(1, cell.runs().size() / cell.chainLength()))
        .sum();
  }

  private static Claim beats(VariantEntry variant, VariantEntry baseline) {
    return new Claim(
        Variants.displayName(variant)
            + " finds shorter tours than "
            + Variants.displayName(baseline),
        "",
        Claim.Test.BETTER,
        List.of(variant.label()),
        List.of(baseline.label()),
        Measure.GAP,
        List.of(),
        0,
        0,
        0);
  }

  private static List<Request> suitableKinds(Summary summary) {
    List<Request> requests = new ArrayList<>(List.of(Request.of(Kind.TABLE)));
    List<VariantEntry> unswept = unswept(summary);
    if (unswept.size() < summary.variants().size()) {
      requests.add(Request.of(Kind.SENSITIVITY));
    }
    if (summary.variants().stream().anyMatch(variant -> variant.swept().size() == 2)) {
      requests.add(Request.of(Kind.PIVOT));
    }
    List<VariantEntry> drawn =
        summary.variants().size() <= MOST_CURVES ? summary.variants() : unswept;
    List<Kind> charts = new ArrayList<>();
    if (summary.instances().size() > 1 && !unswept.isEmpty()) {
      charts.addAll(List.of(Kind.CUMULATIVE_GAP, Kind.CUMULATIVE_RUNTIME));
    }
    if (summary.instances().size() <= MOST_INSTANCES_OVER_TIME && !drawn.isEmpty()) {
      charts.add(Kind.OVER_TIME);
    }
    if (drawn.stream().anyMatch(variant -> variant.protocol() == Protocol.INDEPENDENT)) {
      charts.add(Kind.TIME_TO_OPTIMUM);
    }
    if (summary.instances().size() > MOST_INSTANCES_OVER_TIME
        && summary.withResults(drawn).size() > 1) {
      charts.add(Kind.PERFORMANCE_PROFILE);
    }
    List<String> labels = drawn.stream().map(VariantEntry::label).toList();
    charts.forEach(kind -> requests.add(Request.of(kind, labels)));
    return requests;
  }

  private static List<VariantEntry> unswept(Summary summary) {
    return summary.variants().stream().filter(variant -> variant.swept().isEmpty()).toList();
  }
}
