package org.vsrlkh.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Tokens;

/**
 * How a point list is laid out, as told from its first lines.
 *
 * @param separator what parts the cells
 * @param columns what the cells hold
 * @param hasHeader whether a header named the columns
 * @param firstRow the place among those lines at which the data starts
 */
record PointLayout(Separator separator, Columns columns, boolean hasHeader, int firstRow) {
  static PointLayout detect(Tokens source, List<Line> sample, ReadAs as) {
    Separator separator = separator(source, sample);
    int firstRow = -1;
    for (int row = 0; row < sample.size(); row++) {
      Line line = sample.get(row);
      if (isData(separator, line)) {
        firstRow = firstRow < 0 ? row : firstRow;
        continue;
      }
      Optional<Columns> named = Columns.named(source, line, separator);
      if (named.isPresent() && (firstRow < 0 || row - firstRow <= 2)) {
        return new PointLayout(separator, named.get().readAs(source, as), true, row + 1);
      }
    }
    Line first = sample.get(firstRow);
    List<String> cells = separator.split(first.text());
    Columns columns = Columns.guessed(source, first.number(), cells, true);
    if (as.isPoints() && !as.isDegrees() && !mayCount(separator, columns.id(), sample)) {
      columns = Columns.guessed(source, first.number(), cells, false);
    }
    // A damaged first row must not pass for a title, or its city would vanish.
    while (firstRow > 0 && resemblesData(separator, columns, sample.get(firstRow - 1))) {
      firstRow--;
    }
    return new PointLayout(separator, columns.readAs(source, as), false, firstRow);
  }

  /** Returns the file's own titles where it has them, even ones that told us nothing. */
  List<String> titles(List<Line> sample) {
    List<String> above =
        firstRow > 0 ? Columns.titles(sample.get(firstRow - 1), separator) : List.of();
    return above.size() == columns.width() ? above : columns.defaultTitles();
  }

  /** Tells whether a column could count the rows, as far as the first lines show. */
  private static boolean mayCount(Separator separator, int column, List<Line> sample) {
    double[] ids =
        sample.stream()
            .filter(line -> isData(separator, line))
            .mapToDouble(
                line -> Decimals.parse(Separator.cell(separator.split(line.text()), column)))
            .toArray();
    boolean isWholeFile = sample.size() < TableLines.SAMPLE_LINES;
    return Arrays.stream(ids)
            .allMatch(id -> Decimals.isId(id) && (!isWholeFile || id <= ids.length))
        && Arrays.stream(ids).distinct().count() == ids.length;
  }

  private static Separator separator(Tokens source, List<Line> sample) {
    Separator best = Separator.COMMA;
    long bestRows = 0;
    for (Separator separator : Separator.values()) {
      long rows = sample.stream().filter(line -> isData(separator, line)).count();
      if (rows > bestRows) {
        best = separator;
        bestRows = rows;
      }
    }
    if (bestRows == 0) {
      throw source.error(
          sample.isEmpty() ? 0 : sample.get(0).number(),
          sample.isEmpty()
              ? "the file is empty"
              : "found neither TSPLIB's keywords nor rows with two coordinates");
    }
    // "Gate 4 12 B,1.5,2.5" has two numbers between spaces too, but the header tells.
    for (Line line : sample) {
      if (Columns.named(source, line, Separator.COMMA).isPresent()
          && sample.stream().anyMatch(row -> isData(Separator.COMMA, row))) {
        return Separator.COMMA;
      }
    }
    return best;
  }

  private static boolean isData(Separator separator, Line line) {
    return !line.isComment()
        && separator.split(line.text()).stream().filter(CellNumbers::isNumber).count() >= 2;
  }

  private static boolean resemblesData(Separator separator, Columns columns, Line line) {
    List<String> cells = separator.split(line.text());
    return !line.isComment()
        && cells.size() == columns.width()
        && cells.stream().anyMatch(CellNumbers::isNumber);
  }
}
