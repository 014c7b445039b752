package org.vsrlkh.harness.experiment.report.kind;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.harness.experiment.analysis.Variants;
import org.vsrlkh.harness.experiment.report.table.Sheet;
import org.vsrlkh.harness.experiment.report.table.Table;
import org.vsrlkh.harness.experiment.report.table.Text;

/** The published cells in a table of results. */
final class PublishedRows {
  private PublishedRows() {}

  static void add(Table table, Published published, Cell fresh) {
    published
        .beside(fresh)
        .ifPresent(
            cell -> {
              String[] figures = ResultsTable.figures(cell.figures(), fresh.instance());
              if (!sameReference(cell, fresh)) {
                figures[ResultsTable.SUCCESS] = Table.NONE;
              }
              String protocol =
                  cell.protocol() == fresh.variant().protocol() ? "" : ", " + cell.protocol();
              String label = " (published, search " + published.searchVersion() + protocol + ")";
              table
                  .quotedRow()
                  .add("", "", Variants.displayName(fresh.variant()) + label)
                  .marked(Marks.of(table, cell), figures);
            });
  }

  static void explain(Table table, Published published, List<Cell> fresh) {
    List<Published.Entry> shown =
        fresh.stream().flatMap(cell -> published.beside(cell).stream()).toList();
    if (shown.isEmpty()) {
      table.note("The published folder " + published.folder() + " has none of these cells.");
      return;
    }
    Map<String, Set<String>> cappedAt = new LinkedHashMap<>();
    for (Published.Entry cell : shown) {
      if (cell.figures().capped() > 0) {
        cappedAt
            .computeIfAbsent(cell.limits(), limits -> new LinkedHashSet<>())
            .add(cell.instance());
      }
    }
    StringBuilder note =
        new StringBuilder(
                "Rows marked (published) are quoted from our folder " + published.folder())
            .append(", made by search version " + published.searchVersion())
            .append(" at commit " + published.commit())
            .append(published.cpu().isBlank() ? "" : " and timed on " + published.cpu())
            .append(". They count in no total and no verdict.");
    cappedAt.forEach(
        (limits, names) ->
            note.append(
                " There, a cap of "
                    + limits
                    + " cut short "
                    + Text.list(List.copyOf(names))
                    + "."));
    table.note(note.toString());
  }

  static void addColumns(Sheet<Cell> sheet, Published published) {
    Function<Cell, @Nullable Figures> figures =
        cell -> published.beside(cell).map(Published.Entry::figures).orElse(null);
    sheet
        .column("published_search_version", figures, present -> published.searchVersion())
        .column("published_runs", figures, Figures::runs)
        .column("published_capped", figures, Figures::capped)
        .column("published_reference", figures, Figures::reference)
        .column("published_successes", figures, Figures::successes)
        .column("published_best", figures, Figures::best)
        .column("published_average", figures, Figures::average)
        .column("published_worst", figures, Figures::worst)
        .column("published_seconds", figures, Figures::seconds)
        .column("published_trials", figures, Figures::trials);
  }

  /** Without an optimum, each experiment counts the runs that reached its own best length. */
  private static boolean sameReference(Published.Entry cell, Cell fresh) {
    Figures figures = fresh.figures();
    Long reference =
        figures == null ? fresh.instance().optimum() : Long.valueOf(figures.reference());
    return Objects.equals(reference, cell.figures().reference());
  }
}
