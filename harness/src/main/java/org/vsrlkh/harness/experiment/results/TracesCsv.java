package org.vsrlkh.harness.experiment.results;

import java.nio.file.Path;
import java.util.List;

/** The format of traces.csv. */
final class TracesCsv {
  private static final List<String> COLUMNS =
      List.of("instance", "variant", "seed", "trial", "work", "seconds", "length");

  private TracesCsv() {}

  static String format(List<TraceRow> traces) {
    CsvText csv = new CsvText(COLUMNS);
    for (TraceRow t : traces) {
      csv.row(t.instance(), t.variant(), t.seed(), t.trial(), t.work(), t.seconds(), t.length());
    }
    return csv.toString();
  }

  static List<TraceRow> read(Path file) {
    return CsvRow.readAll(
        file,
        COLUMNS,
        row ->
            new TraceRow(
                row.text("instance"),
                row.text("variant"),
                row.value("seed", Long::valueOf),
                row.value("trial", Integer::valueOf),
                row.value("work", Long::valueOf),
                row.value("seconds", CsvRow::finite),
                row.value("length", Long::valueOf)));
  }
}
