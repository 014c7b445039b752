package org.vsrlkh.harness.experiment.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vsrlkh.harness.experiment.analysis.Answer;
import org.vsrlkh.harness.experiment.analysis.Effect;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.harness.experiment.analysis.Finding;
import org.vsrlkh.harness.experiment.analysis.Selection;
import org.vsrlkh.harness.experiment.analysis.Summary;
import org.vsrlkh.harness.experiment.analysis.Total;
import org.vsrlkh.harness.experiment.analysis.Verdict;
import org.vsrlkh.harness.experiment.report.kind.Ruling;
import org.vsrlkh.harness.experiment.report.table.Text;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.ResultsFolder;

/** The figures of docs/replication.md are those that the published folders' reports give. */
class ReplicationPageTest {
  private static final Path PAGE = Path.of("../docs/replication.md");
  private static final Path CORRECTED = Path.of("target/replication.md");
  private static final Pattern FOLDER = Pattern.compile("^\\| \\*\\*.*?results/published/(\\w+)/");
  private static final Map<String, Summary> SUMMARIES = new HashMap<>();

  /** Under a folder's row there is one for each claim. Its last four cells are the report's. */
  @Test
  void theTableOfClaimsIsThatOfTheReports() throws IOException {
    List<String> page = Files.readAllLines(PAGE);
    List<String> corrected = new ArrayList<>();
    Iterator<Finding> findings = Collections.emptyIterator();
    int folders = 0;
    for (String line : page) {
      Matcher folder = FOLDER.matcher(line);
      if (findings.hasNext()) {
        assertThat(line).as("a row for each claim").startsWith("| ").doesNotStartWith("| **");
        String[] cells = line.split("\\|", -1);
        corrected.add("|" + cells[1] + "|" + cells[2] + "| " + cells(findings.next()) + " |");
        continue;
      }
      corrected.add(line);
      if (folder.find()) {
        Summary summary = summary(folder.group(1));
        findings = ReportSpec.stored(PAGE, summary.manifest()).findings(summary).iterator();
        folders++;
      }
    }
    Files.write(CORRECTED, corrected);

    assertThat(folders).isEqualTo(9);
    assertThat(page).as("the page as it should be is in harness/" + CORRECTED).isEqualTo(corrected);
  }

  @Test
  void theOtherTablesAreThoseOfTheTotals() {
    Summary table3 = summary("table3");
    Set<InstanceEntry> small = Set.copyOf(summary("ablation").instances());
    Predicate<InstanceEntry> hard = i -> Selection.paperSplit(i).equals("hard");
    List<InstanceEntry> uncapped =
        table3.instances().stream()
            .filter(i -> table3.variants().stream().allMatch(v -> table3.cell(i, v).capped() == 0))
            .toList();
    List<String> expected = new ArrayList<>();
    for (Predicate<InstanceEntry> group :
        List.<Predicate<InstanceEntry>>of(
            small::contains, hard.and(i -> !small.contains(i)), hard.negate())) {
      Summary part = table3.only(uncapped.stream().filter(group).toList());
      List<Total> totals = Total.of(part, part.variants());
      expected.add(
          row(
              "of " + totals.get(0).runs(),
              totals.get(0).successes(),
              totals.get(1).successes(),
              inThePaper(totals.get(0)),
              inThePaper(totals.get(1))));
    }
    for (Total step :
        List.of(
            total("ablation", "lkh"),
            total("ablation", "fixq"),
            total("ablation", "exploration only"),
            total("figure3", "q"),
            total("ablation", "vsr"))) {
      expected.add(
          row(
              step.successes(),
              Text.fixed(step.gapPercent(), 4) + "%",
              Text.fixed(step.sum(Figures::trials) / step.cells().size(), 0)));
    }
    for (String label : List.of("lkh", "vsr")) {
      expected.add(
          row(
              "`" + label + "`",
              total("ablation", label).successes(),
              total("ablation", label + " chained").successes()));
    }
    expected.add("one unit for both: " + total("ablation", "vsr alpha weight 1").successes() + ",");
    expected.add("authors' program: " + total("ablation", "vsr on improvement").successes() + " |");
    expected.add("optimal in " + total("frontier", "hybrid").successes() + " runs of 180");

    assertThat(PAGE).content().contains(expected);
  }

  private static String cells(Finding finding) {
    Ruling ruling = Ruling.of(finding);
    String ours =
        ruling.ours().replaceFirst("\\.$", "").replaceFirst(" \\(geometric mean[^)]*\\)", "");
    Answer answer = finding.answer();
    if (answer == null) {
      return ours + " | | " + open(ruling.headline()) + " | a count";
    }
    Effect effect = answer.deciding().effect();
    Answer other = finding.answers().get(1);
    return String.join(
        " | ",
        ours,
        (effect.unit().toString().replace('_', ' ') + " " + Text.brief(effect.estimate()))
            + (" ("
                + Text.brief(effect.interval().low())
                + " to "
                + Text.brief(effect.interval().high())
                + ")"),
        open(ruling.headline()) + p(answer),
        open(other.verdict().toString()) + p(other));
  }

  private static String p(Answer answer) {
    return (", p = " + Text.probability(answer.adjustedP())).replace("= <", "< ");
  }

  private static String open(String verdict) {
    return verdict.replace(Verdict.UNDECIDED.toString(), "open");
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(cell -> cell + " |").collect(Collectors.joining(" "));
  }

  private static int inThePaper(Total total) {
    return total.cells().stream().mapToInt(cell -> cell.paper().orElseThrow().successes()).sum();
  }

  private static Total total(String folder, String label) {
    Summary summary = summary(folder);
    return Total.of(summary, Selection.variants(summary, List.of(label))).get(0);
  }

  private static Summary summary(String folder) {
    return SUMMARIES.computeIfAbsent(
        folder, name -> new Summary(ResultsFolder.read(Path.of("../results/published", name))));
  }
}
