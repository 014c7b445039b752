package org.vsrlkh.harness.experiment.report.kind;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.harness.experiment.paper.PaperRow;
import org.vsrlkh.harness.experiment.report.table.Sheet;

/** The columns that sheets with a row for each instance and variant have in common. */
final class CellSheet {
  private CellSheet() {}

  static Sheet<Cell> counts(List<Cell> cells) {
    return new Sheet<>(cells)
        .column("instance", cell -> cell.instance().name())
        .column("variant", cell -> cell.variant().label())
        .column("protocol", cell -> cell.variant().protocol())
        .column("cities", cell -> cell.instance().cities())
        .column("optimum", cell -> cell.instance().optimum())
        .column("reference", Cell::figures, Figures::reference)
        .column("runs", Cell::finished)
        .column("missing", Cell::missing)
        .column("failed", Cell::failed)
        .column("capped", Cell::capped)
        .column("successes", Cell::figures, Figures::successes);
  }

  static Sheet<Cell> figures(List<Cell> cells) {
    return counts(cells)
        .column("best", Cell::figures, Figures::best)
        .column("average", Cell::figures, Figures::average)
        .column("worst", Cell::figures, Figures::worst)
        .column("gap_percent", Cell::figures, Figures::gapPercent)
        .column("seconds", Cell::figures, Figures::seconds)
        .column("preprocess_seconds", Cell::figures, Figures::preprocessSeconds)
        .column("search_seconds", Cell::figures, Figures::searchSeconds)
        .column("trials", Cell::figures, Figures::trials);
  }

  static Sheet<Cell> besidePaper(View view) {
    Function<Cell, @Nullable PaperRow> paper = cell -> view.paper(cell).orElse(null);
    return figures(view.cells())
        .column("paper_runs", paper, PaperRow::runs)
        .column("paper_successes", paper, PaperRow::successes)
        .column("paper_best", paper, PaperRow::best)
        .column("paper_average", paper, PaperRow::average)
        .column("paper_worst", paper, PaperRow::worst)
        .column("paper_seconds", paper, PaperRow::seconds)
        .column("paper_trials", paper, PaperRow::trials)
        .column("reported", Cell::reported);
  }
}
