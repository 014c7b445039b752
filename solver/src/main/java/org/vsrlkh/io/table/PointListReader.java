package org.vsrlkh.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.content.Cities;
import org.vsrlkh.io.content.CityRows;
import org.vsrlkh.io.content.Contents;
import org.vsrlkh.io.content.Degrees;
import org.vsrlkh.io.content.Scaling;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Tokens;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Reads points from CSV or plain columns. Where a file could mean two things, it says so. */
final class PointListReader {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|average|mean):?");

  private final Tokens source;
  private final OptionalDouble scale;
  private final ReadAs as;
  private final TableLines lines;
  private final List<Line> sample;
  private final KeptRows kept;
  private final PointLayout layout;
  private final Columns columns;
  private final CellNumbers numbers;
  private final CityRows rows;
  private final List<String> names = new ArrayList<>();
  private boolean idsAreNumbers;
  private List<String> lastRow = List.of();

  PointListReader(Tokens source, TableLines lines, OptionalDouble scale, ReadAs as) {
    this.source = source;
    this.lines = lines;
    this.scale = scale;
    this.as = as;
    sample = lines.sample();
    layout = PointLayout.detect(source, sample, as);
    kept = new KeptRows(source, layout.separator());
    columns = layout.columns();
    numbers = new CellNumbers(source, layout.separator(), "a coordinate");
    rows = new CityRows(source, columns.axes().size());
    idsAreNumbers = columns.id() >= 0;
  }

  Contents read(String name) {
    lines.startAt(layout.firstRow());
    for (Line line = lines.next(); line != null; line = lines.next()) {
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
    boolean flat = columns.metric() != Metric.GEOM;
    if (flat && as != ReadAs.PLANE) {
      checkForDegrees(cities);
    }
    double factor = scale.orElse(flat ? Scaling.choose(cities) : 1);
    Scaling.checkRounding(source, columns.metric(), cities, OptionalDouble.of(factor));
    Problem problem = Scaling.problem(source, name, columns.metric(), cities, factor);
    String interpretation =
        columns.describe()
            + (flat ? "; scale " + Decimals.plain(factor) : "")
            + (idsAreNumbers ? "" : "; tours number the rows from 1");
    int[] rowOfCity = new int[rows.count()];
    for (int row = 0; row < rowOfCity.length; row++) {
      rowOfCity[Cities.find(cities.ids(), rows.id(row))] = row;
    }
    int idColumn = idsAreNumbers ? columns.id() : -1;
    return new Contents(
        problem,
        cities.idsOnly(),
        namesByCity(rowOfCity),
        factor,
        interpretation,
        source.warnings(),
        kept.byCity(rowOfCity, layout.titles(sample), idColumn, numbers.hasDecimalCommas()));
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
      coordinates[axis] =
          numbers.read(line.number(), Separator.cell(cells, columns.axes().get(axis)));
    }
    if (columns.metric() == Metric.GEOM && !Degrees.areInRange(coordinates[0], coordinates[1])) {
      throw source.error(line.number(), Degrees.RANGE);
    }
    double id = Decimals.parse(Separator.cell(cells, columns.id()));
    idsAreNumbers &= Decimals.isId(id);
    rows.add(line.number(), (long) id, coordinates);
    kept.add(line);
    lastRow = cells;
    if (columns.name() >= 0 || (columns.id() >= 0 && layout.hasHeader())) {
      names.add(Separator.cell(cells, columns.name() >= 0 ? columns.name() : columns.id()));
    }
  }

  /** A name may start with '#', so a line that does is a comment only if it has no coordinates. */
  private boolean isRemark(Line line, List<String> cells) {
    if (line.isComment()) {
      return (columns.name() != 0 && columns.id() != 0)
          || (columns.id() == 0 && idsAreNumbers && rows.count() > 0)
          || !columns.axes().stream()
              .allMatch(axis -> CellNumbers.isNumber(Separator.cell(cells, axis)));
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

  /** The less the file says about its numbers, the louder the doubt. */
  private void checkForDegrees(Cities cities) {
    if (layout.hasHeader() ? !Degrees.areLikely(cities) : !Degrees.arePossible(cities)) {
      return;
    }
    if (!layout.hasHeader() && columns.name() >= 0 && as == ReadAs.AUTO) {
      throw source.error(
          rows.line(0),
          "the columns are ambiguous: these may be x and y, or degrees; " + Degrees.REMEDY);
    }
    source.warn(rows.line(0), Degrees.DOUBT + Degrees.REMEDY);
  }

  private List<String> namesByCity(int[] rowOfCity) {
    if (names.isEmpty() || (columns.name() < 0 && idsAreNumbers)) {
      return List.of();
    }
    return Arrays.stream(rowOfCity).mapToObj(names::get).toList();
  }
}
