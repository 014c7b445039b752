package org.vsrlkh.io;

import java.util.List;
import java.util.Optional;

/**
 * How a point list is laid out, as told from its first lines.
 *
 * @param separator what parts the cells
 * @param columns what the cells hold
 * @param hasHeader whether a header named the columns
 * @param firstRow the place among those lines at which the data starts
 */
record PointLayout(Separator separator, Columns columns, boolean hasHeader, int firstRow) {
  /** A line that is not blank, and its number in the file. */
  record Line(int number, String text) {
    boolean isComment() {
      return text.stripLeading().startsWith("#");
    }
  }

  static PointLayout detect(Tokens source, List<Line> sample) {
    Separator separator = separator(source, sample);
    int firstRow = -1;
    for (int row = 0; row < sample.size(); row++) {
      Line line = sample.get(row);
      if (isData(separator, line)) {
        firstRow = firstRow < 0 ? row : firstRow;
        continue;
      }
      // NumPy writes its header as a comment.
      List<String> cells = separator.split(line.text().replaceFirst("^ *# +", ""));
      Optional<Columns> named = Columns.named(source, line.number(), cells);
      if (named.isPresent() && (firstRow < 0 || row - firstRow <= 2)) {
        return new PointLayout(separator, named.get(), true, row + 1);
      }
    }
    Line first = sample.get(firstRow);
    Columns columns = Columns.guessed(source, first.number(), separator.split(first.text()));
    // A damaged first row must not pass for a title, or its city would vanish.
    while (firstRow > 0 && resemblesData(separator, columns, sample.get(firstRow - 1))) {
      firstRow--;
    }
    return new PointLayout(separator, columns, false, firstRow);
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
      if (Columns.named(source, line.number(), Separator.COMMA.split(line.text())).isPresent()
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
