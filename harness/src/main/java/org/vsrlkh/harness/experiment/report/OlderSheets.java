package org.vsrlkh.harness.experiment.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vsrlkh.harness.experiment.results.CsvText;

/**
 * Checks a CSV file of an earlier layout against today's. It must have the same rows, in any order,
 * and may lack the columns that were added at the end.
 */
final class OlderSheets {
  private OlderSheets() {}

  /** Returns the first fault. */
  static Optional<String> difference(String name, List<String> found, List<String> wanted) {
    List<List<String>> old;
    List<List<String>> fresh;
    try {
      old = rows(found);
      fresh =
          rows(
              List.of(
                  CsvText.cutTo(found.isEmpty() ? "" : found.get(0), String.join("\n", wanted))));
    } catch (IOException | UncheckedIOException e) {
      return Optional.of(name + ": is not CSV: " + e.getMessage());
    }
    if (old.isEmpty() || !old.get(0).equals(fresh.get(0))) {
      return Optional.of(name + ":1: lacks the header '" + wanted.get(0) + "'");
    }
    Map<List<String>, Integer> unused = new HashMap<>();
    fresh.forEach(row -> unused.merge(row, 1, Integer::sum));
    for (int i = 0; i < old.size(); i++) {
      if (unused.merge(old.get(i), -1, Integer::sum) < 0) {
        String row = String.join(",", old.get(i));
        return Optional.of(
            name + ":" + (i + 1) + ": has '" + row + "', but the runs give no such row");
      }
    }
    return fresh.stream()
        .filter(row -> unused.getOrDefault(row, 0) > 0)
        .map(row -> name + ": lacks the row '" + String.join(",", row) + "'")
        .findFirst();
  }

  private static List<List<String>> rows(List<String> lines) throws IOException {
    try (CSVParser parser = CSVParser.parse(String.join("\n", lines), CSVFormat.DEFAULT)) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }
}
