package org.vsrlkh.harness.experiment.report.kind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.harness.experiment.analysis.Variants;
import org.vsrlkh.harness.experiment.report.table.Sheet;
import org.vsrlkh.harness.experiment.report.table.Table;
import org.vsrlkh.harness.experiment.report.table.Table.Row;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;

/** The average length of each variant, beside lengths that others published. */
final class AveragesTable {
  private record Datum(
      InstanceEntry instance, String method, String source, @Nullable Double length) {}

  private AveragesTable() {}

  static void add(View view, Request request, Exhibits out) {
    List<String> headers = new ArrayList<>(List.of("Instance", "Opt."));
    view.variants().forEach(variant -> headers.add(Variants.displayName(variant)));
    request.quoted().keySet().forEach(method -> headers.add(method + " (quoted)"));
    Table table = Table.of("Average tour length", "l" + "r".repeat(headers.size() - 1), headers);
    if (!request.quoted().isEmpty()) {
      table.note("Columns marked (quoted) were not run here. Source: " + request.source() + ".");
    }
    List<Datum> data = new ArrayList<>();
    for (InstanceEntry instance : view.summary().instances()) {
      Row row = table.row(false).add(instance.name());
      row.entries().add(Marks.reference(table, instance, view.cells(instance)));
      List<Datum> rivals = new ArrayList<>();
      List<String> marks = new ArrayList<>();
      for (Cell cell : view.cells(instance)) {
        Figures figures = cell.figures();
        Double average = figures == null ? null : figures.average();
        marks.add(Marks.of(table, List.of(cell)));
        rivals.add(new Datum(instance, cell.variant().label(), "measured", average));
      }
      request
          .quoted()
          .forEach(
              (method, lengths) -> {
                String source = "quoted from " + request.source();
                marks.add("");
                rivals.add(new Datum(instance, method, source, lengths.get(instance.name())));
              });
      for (int i = 0; i < rivals.size(); i++) {
        Datum datum = rivals.get(i);
        boolean best = BestCells.isLeast(datum, rivals, Datum::length);
        row.ranked(marks.get(i), text(datum.length(), instance), best);
        if (best) {
          table.explainBold("the shortest on the instance.");
        }
      }
      data.addAll(rivals);
    }
    out.add(
        "averages",
        table,
        new Sheet<>(data)
            .column("instance", datum -> datum.instance().name())
            .column("optimum", datum -> datum.instance().optimum())
            .column("method", Datum::method)
            .column("source", Datum::source)
            .column("average", Datum::length));
  }

  private static String text(@Nullable Double length, InstanceEntry instance) {
    return length == null
        ? Table.NONE
        : ResultsTable.length(length, length == Math.rint(length) ? 0 : 1, instance);
  }
}
