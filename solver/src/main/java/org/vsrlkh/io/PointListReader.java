package org.vsrlkh.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.io.PointLayout.Line;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Reads points from CSV or plain columns. Where a file could mean two things, it says so. */
final class PointListReader {
  private static final int SAMPLE_LINES = 100;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|average|mean):?");

  private final Tokens source;
  private final OptionalDouble scale;
  private final List<Line> sample = new ArrayList<>();
  private final PointLayout layout;
  private final Columns columns;
  private final CellNumbers numbers;
  private final CityRows rows;
  private final List<String> names = new ArrayList<>();
  private boolean idsAreNumbers;
  private List<String> lastRow = List.of();

  PointListReader(Tokens source, OptionalDouble scale) {
    this.source = source;
    this.scale = scale;
    for (Line line = nextLine(source); line != null; line = nextLine(source)) {
      sample.add(line);
      if (sample.size() == SAMPLE_LINES) {
        break;
      }
    }
    layout = PointLayout.detect(source, sample);
    columns = layout.columns();
    numbers = new CellNumbers(source, layout.separator());
    rows = new CityRows(source, columns.axes().size());
    idsAreNumbers = columns.id() >= 0;
  }

  ProblemFile read(String name) {
    sample.subList(layout.firstRow(), sample.size()).forEach(this::readRow);
    for (Line line = nextLine(source); line != null; line = nextLine(source)) {
      readRow(line);
    }
    if (rows.count() == 0) {
      throw source.error("there are no rows below the header");
    }
    if (lastRow.stream().anyMatch(cell -> TOTAL.matcher(cell).matches())) {
      throw source.error(
          rows.line(rows.count() - 1),
          "the last row looks like a total, not a city; delete or rename it");
    }
    numbers.checkUnambiguous();
    if (!idsAreNumbers) {
      rows.numberByRow();
    }
    if (!layout.hasHeader() && columns.id() >= 0) {
      checkIdsCount();
    }
    Cities cities = rows.sorted();
    if (!layout.hasHeader() && columns.name() >= 0 && mayBeDegrees(cities)) {
      throw Columns.ambiguous(source, rows.line(0), "these may be x and y, or degrees");
    }
    boolean flat = columns.metric() != Metric.GEOM;
    double factor = scale.orElse(flat ? Scaling.choose(cities) : 1);
    Scaling.checkRounding(source, columns.metric(), cities, OptionalDouble.of(factor));
    Problem problem = Scaling.problem(source, name, columns.metric(), cities, factor);
    String interpretation =
        columns.describe()
            + (flat ? "; scale " + Decimals.plain(factor) : "")
            + (idsAreNumbers ? "" : "; tours number the rows from 1");
    return new ProblemFile(
        problem, cities.idsOnly(), namesByCity(cities), factor, interpretation, source.warnings());
  }

  private static @Nullable Line nextLine(Tokens source) {
    do {
      int number = source.line();
      String text = source.restOfLine();
      // A quoted cell may hold line breaks.
      while (endsInQuotedCell(text)) {
        if (source.line() - number > SAMPLE_LINES || !source.nextLine()) {
          throw source.error(number, "a quotation mark is never closed");
        }
        text += " " + source.restOfLine();
      }
      // Text pasted from Markdown comes between fences.
      if (!text.isBlank() && !text.startsWith("```")) {
        return new Line(number, text);
      }
    } while (source.nextLine());
    return null;
  }

  private static boolean endsInQuotedCell(String text) {
    boolean quoted = false;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      quoted = !quoted && (at == 0 || ",;|\t\"".indexOf(text.charAt(at - 1)) >= 0);
    }
    return quoted;
  }

  private void readRow(Line line) {
    List<String> cells = layout.separator().split(line.text());
    if (cells.isEmpty() || isRemark(line, cells)) {
      return;
    }
    // A surplus cell means that a name or a number holds the separator, which shifts the columns.
    if (cells.size() > columns.width()) {
      throw source.error(
          line.number(), "the row has " + cells.size() + " cells, not " + columns.width());
    }
    double[] coordinates = new double[columns.axes().size()];
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinates[axis] = numbers.read(line.number(), cell(cells, columns.axes().get(axis)));
    }
    if (columns.metric() == Metric.GEOM
        && (Math.abs(coordinates[0]) > 90 || Math.abs(coordinates[1]) > 360)) {
      throw source.error(
          line.number(), "a latitude is within 90 degrees of 0, and a longitude within 360");
    }
    double id = Decimals.parse(cell(cells, columns.id()));
    idsAreNumbers &= Decimals.isId(id);
    rows.add(line.number(), (long) id, coordinates);
    lastRow = cells;
    if (columns.name() >= 0 || (columns.id() >= 0 && layout.hasHeader())) {
      names.add(cell(cells, columns.name() >= 0 ? columns.name() : columns.id()));
    }
  }

  /** A name may start with '#', so a line that does is a comment only if it has no coordinates. */
  private boolean isRemark(Line line, List<String> cells) {
    if (line.isComment()) {
      return (columns.name() != 0 && columns.id() != 0)
          || (columns.id() == 0 && idsAreNumbers && rows.count() > 0)
          || !columns.axes().stream().allMatch(axis -> CellNumbers.isNumber(cell(cells, axis)));
    }
    // Files that were joined repeat their header.
    return (cells.size() == 1 && cells.get(0).equalsIgnoreCase("EOF"))
        || (layout.hasHeader() && line.text().equals(sample.get(layout.firstRow() - 1).text()));
  }

  /** With no header, only ids that count the rows from 0 or 1 are surely not a coordinate. */
  private void checkIdsCount() {
    long low = Long.MAX_VALUE;
    long high = 0;
    for (int row = 0; row < rows.count(); row++) {
      low = Math.min(low, rows.id(row));
      high = Math.max(high, rows.id(row));
    }
    if (!idsAreNumbers || low > 1 || high - low + 1 != rows.count()) {
      throw Columns.ambiguous(
          source, rows.line(0), "the first of three numbers does not count the rows from 0 or 1");
    }
  }

  private static boolean mayBeDegrees(Cities cities) {
    for (double[] axis : cities.axes()) {
      for (double value : axis) {
        if (Math.abs(value) > 180) {
          return false;
        }
      }
    }
    return cities.hasFractions();
  }

  private List<String> namesByCity(Cities cities) {
    if (names.isEmpty() || (columns.name() < 0 && idsAreNumbers)) {
      return List.of();
    }
    String[] byCity = new String[names.size()];
    for (int row = 0; row < byCity.length; row++) {
      byCity[Cities.find(cities.ids(), rows.id(row))] = names.get(row);
    }
    return List.of(byCity);
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }
}
