package org.vsrlkh.harness.experiment.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vsrlkh.harness.experiment.analysis.Change;
import org.vsrlkh.harness.experiment.analysis.Question;
import org.vsrlkh.harness.experiment.analysis.Selection;
import org.vsrlkh.harness.experiment.analysis.Summary;
import org.vsrlkh.harness.experiment.report.chart.ImageFormat;
import org.vsrlkh.harness.experiment.report.kind.ChangeTable;
import org.vsrlkh.harness.experiment.report.kind.Exhibits;
import org.vsrlkh.harness.experiment.report.kind.Kind;
import org.vsrlkh.harness.experiment.report.kind.Request;
import org.vsrlkh.harness.experiment.report.table.ConsoleTable;
import org.vsrlkh.harness.experiment.report.table.LatexTable;
import org.vsrlkh.harness.experiment.report.table.MarkdownTable;
import org.vsrlkh.harness.experiment.report.table.Table;
import org.vsrlkh.harness.experiment.report.table.Text;
import org.vsrlkh.harness.experiment.results.AtomicFiles;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.io.InputException;

/** Tables and charts that are asked for on the command line, outside any report. */
public final class Query {
  private final Exhibits exhibits;

  private Query(Exhibits exhibits) {
    this.exhibits = exhibits;
  }

  /**
   * Makes one kind of report.
   *
   * @param options the kind's own keys, with their text
   * @throws InputException if an option names what the results lack, or nothing can be shown
   */
  public static Query of(
      ExperimentResults results,
      Kind kind,
      Map<String, String> options,
      List<String> variants,
      List<String> instances) {
    Summary summary = new Summary(results);
    List<String> labels = new ArrayList<>(List.of(Selection.SWEPT));
    summary.variants().forEach(variant -> labels.add(variant.label()));
    variants.forEach(label -> YamlNode.of("--variants", label).choice("variant", labels));
    Map<String, YamlNode> nodes = new HashMap<>();
    options.forEach((key, text) -> nodes.put(key, YamlNode.of("--" + key, text)));
    checkInstances(summary, instances);
    Request request = new Request(kind, variants, instances, List.of(), Map.of(), "", nodes);
    Exhibits exhibits = Exhibits.of(summary, List.of(Exhibits.checked(request)), false);
    if (exhibits.tables().isEmpty()) {
      throw new InputException(results.manifest().name(), String.join(" ", exhibits.omissions()));
    }
    return new Query(exhibits);
  }

  /** Compares the two folders that an alignment joins. */
  public static Query changes(Alignment both, List<String> instances, String question) {
    Question asked =
        YamlNode.of("--question", question).choice("question", List.of(Question.values()));
    Summary whole = new Summary(both.results());
    checkInstances(whole, instances);
    Summary summary = whole.only(Selection.instances(whole, instances));
    if (summary.instances().isEmpty()) {
      throw new InputException("--instances", "the two folders share none of these instances");
    }
    List<String> notes = new ArrayList<>(both.notes());
    notes.add("Over " + Text.count(summary.instances().size(), "instance") + ".");
    List<String> processors = Cautions.processors(summary);
    if (processors.size() > 1) {
      notes.add("Times come from unlike CPUs: " + String.join("; ", processors) + ".");
    }
    if (summary.lacksAnOptimum()) {
      notes.add("Where no optimum is known, gap and success refer to the best length of A and B.");
    }
    List<Change> changes = Change.of(summary, both.earlierByLater(), asked);
    return new Query(ChangeTable.of(changes, Alignment.PREFIX, asked, notes));
  }

  /** Prints the tables for people, or as CSV. */
  public void print(PrintWriter out, PrintWriter err, boolean csv) {
    String gap = "";
    for (Map.Entry<String, Table> table : exhibits.tables().entrySet()) {
      out.print(gap);
      gap = System.lineSeparator();
      if (csv) {
        out.print(Objects.requireNonNull(exhibits.sheets().get(table.getKey())).csv());
      } else {
        ConsoleTable.lines(table.getValue()).forEach(out::println);
      }
    }
    out.flush();
    exhibits.omissions().forEach(err::println);
  }

  /** Writes each table and chart in all the formats of a report. */
  public void write(Path folder, PrintWriter err) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "--out needs a folder, and this is a file");
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    exhibits.sheets().forEach((stem, data) -> files.put(stem + ".csv", data.csv().getBytes(UTF_8)));
    exhibits
        .tables()
        .forEach(
            (stem, table) -> {
              files.put(stem + ".md", MarkdownTable.format(table).getBytes(UTF_8));
              files.put(
                  stem + ".tex", LatexTable.format(table, table.title(), stem).getBytes(UTF_8));
            });
    if (exhibits.pictures().isEmpty() || ImageFormat.canDraw()) {
      for (ImageFormat format : ImageFormat.values()) {
        exhibits
            .pictures()
            .forEach((stem, it) -> files.put(stem + format.suffix(), format.draw(it)));
      }
    } else {
      err.println("The charts were not drawn, because this Java has no fonts.");
    }
    AtomicFiles.replace(folder, files);
    err.println("Wrote " + String.join(", ", files.keySet()) + " to " + folder);
  }

  private static void checkInstances(Summary summary, List<String> names) {
    List<String> valid = new ArrayList<>(List.of("easy", "hard"));
    summary.instances().forEach(instance -> valid.add(instance.name()));
    names.forEach(name -> YamlNode.of("--instances", name).choice("instance", valid));
  }
}
