package org.vsrlkh.harness.experiment.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.vsrlkh.options.Variant;

/** The figures that Zheng et al. (AAAI 2021) published. Show them only as the paper's. */
public final class Paper {
  private static final Map<String, List<PaperRow>> ROWS = load();

  private Paper() {}

  /** Finds the paper's result; it has one for LKH and VSR-LKH on each TSPLIB instance. */
  public static Optional<PaperRow> row(String instance, Variant method) {
    for (PaperRow row : ROWS.getOrDefault(instance, List.of())) {
      if (row.method() == method) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private static Map<String, List<PaperRow>> load() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
    try (Reader reader =
        new InputStreamReader(
            Objects.requireNonNull(Paper.class.getResourceAsStream("paper-table3.csv")), UTF_8)) {
      return format.parse(reader).stream()
          .map(Paper::parse)
          .collect(Collectors.groupingBy(PaperRow::instance));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PaperRow parse(CSVRecord row) {
    return new PaperRow(
        row.get("instance"),
        row.get("split").equals("hard"),
        Long.parseLong(row.get("optimum")),
        Variant.named(row.get("method")).orElseThrow(),
        Long.parseLong(row.get("best")),
        Double.parseDouble(row.get("average")),
        Long.parseLong(row.get("worst")),
        Integer.parseInt(row.get("successes")),
        Integer.parseInt(row.get("runs")),
        Double.parseDouble(row.get("seconds")),
        Double.parseDouble(row.get("trials")));
  }
}
