package org.vsrlkh.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.table.MatrixShape.Form;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Tokens;

/**
 * Tells a distance matrix from a table's first lines, by trying each shape that one can have. The
 * signs are the same names along the top and the side, or else a diagonal with no distances on it.
 */
final class MatrixFinder {
  private static final int MOST_TITLES = 8;
  private static final int CHECKED_ROWS = 16;

  /** Up to this many columns, a square of numbers could as well be points. */
  private static final int MOST_COORDINATES = 3;

  private record Row(int place, List<String> cells) {}

  private enum Strictness {
    /** Nobody has said that it is a matrix. */
    UNASKED,
    ASKED,
    ANY_DIAGONAL
  }

  private final Separator separator;
  private final Strictness strictness;
  private final List<Row> rows = new ArrayList<>();

  private MatrixFinder(Separator separator, Strictness strictness, List<Line> sample) {
    this.separator = separator;
    this.strictness = strictness;
    for (int place = 0; place < sample.size(); place++) {
      List<String> cells = separator.splitKeepingEmpty(sample.get(place).text());
      if (!MatrixShape.isFiller(sample.get(place), cells)) {
        rows.add(new Row(place, cells));
      }
    }
  }

  static Optional<MatrixShape> find(Tokens source, List<Line> sample, ReadAs as) {
    boolean asked = as == ReadAs.MATRIX;
    for (Strictness strictness :
        asked ? List.of(Strictness.ASKED, Strictness.ANY_DIAGONAL) : List.of(Strictness.UNASKED)) {
      for (Separator separator : Separator.values()) {
        Optional<Trial> found = new MatrixFinder(separator, strictness, sample).search();
        if (found.isPresent()) {
          return asked || found.get().isSurelyMatrix(source, sample)
              ? Optional.of(found.get().shape)
              : Optional.empty();
        }
      }
    }
    if (asked) {
      throw source.error(
          sample.isEmpty() ? 0 : sample.get(0).number(),
          "found no distance matrix: it has as many rows as columns, or is a triangle, with or"
              + " without names along the top and the side");
    }
    return Optional.empty();
  }

  private Optional<Trial> search() {
    for (int start = 0; start < Math.min(MOST_TITLES, rows.size()); start++) {
      int margin = Integer.MAX_VALUE;
      for (Row row : rows.subList(start, rows.size())) {
        margin = Math.min(margin, leadingEmpty(row.cells()));
      }
      // The first column of an upper triangle is empty too.
      for (int left = margin; left >= Math.max(0, margin - 1); left--) {
        for (Trial trial : trials(start, left)) {
          if (trial.fits()) {
            return Optional.of(trial);
          }
        }
      }
      // A damaged first row must not pass for a title, or its city would vanish.
      List<String> cells = Separator.withoutEmptyEnd(rows.get(start).cells());
      long weights = cells.stream().filter(MatrixShape::isWeight).count();
      if (weights >= 2 && 2 * weights > cells.size()) {
        break;
      }
    }
    return Optional.empty();
  }

  private List<Trial> trials(int start, int margin) {
    List<Trial> trials = new ArrayList<>();
    boolean roomForTop = start + 1 < rows.size();
    for (Form form : Form.values()) {
      if (roomForTop) {
        trials.add(new Trial(start, margin, true, true, form));
      }
      trials.add(new Trial(start, margin, false, false, form));
      trials.add(new Trial(start, margin, false, true, form));
      if (roomForTop) {
        trials.add(new Trial(start, margin, true, false, form));
      }
    }
    return trials;
  }

  private static int leadingEmpty(List<String> cells) {
    int count = 0;
    while (count < cells.size() && cells.get(count).isEmpty()) {
      count++;
    }
    return count;
  }

  private static List<String> from(List<String> cells, int first) {
    return cells.subList(Math.min(first, cells.size()), cells.size());
  }

  /** One shape, held against the rows. */
  private final class Trial {
    private final boolean hasTop;
    private final List<String> side = new ArrayList<>();
    private final List<List<String>> body = new ArrayList<>();
    private final int[] widths;
    private final int widest;
    private final MatrixShape shape;

    Trial(int start, int margin, boolean hasTop, boolean hasSide, Form form) {
      this.hasTop = hasTop;
      List<Row> data = rows.subList(start + (hasTop ? 1 : 0), rows.size());
      for (Row row : data) {
        if (hasSide) {
          side.add(Separator.cell(row.cells(), margin));
        }
        body.add(from(row.cells(), margin + (hasSide ? 1 : 0)));
      }
      widths = body.stream().mapToInt(cells -> Separator.withoutEmptyEnd(cells).size()).toArray();
      widest = Arrays.stream(widths).max().orElse(0);
      List<String> top =
          hasTop ? Separator.withoutEmptyEnd(from(rows.get(start).cells(), margin)) : List.of();
      top = hasSide && hasCorner(top) ? from(top, 1) : top;
      shape = new MatrixShape(separator, data.get(0).place(), margin, top, hasSide, form);
    }

    /** R, and a printed data frame, put no cell above the names at the side. */
    private boolean hasCorner(List<String> top) {
      return Separator.cell(top, 0).isEmpty()
          || Separator.cell(top, 1).equals(side.get(0))
          || !(top.get(0).equals(side.get(0)) || top.size() == widest);
    }

    boolean fits() {
      if (!hasFittingNames() || !hasMostlyWeights()) {
        return false;
      }
      boolean fitsForm =
          switch (shape.form()) {
            case GRID -> isSquare() || isLowerTriangle();
            case BELOW_DIAGONAL -> side.isEmpty() && widthsChangeBy(1) && widths[0] == 1;
            case FROM_DIAGONAL, ABOVE_DIAGONAL ->
                widthsChangeBy(-1) && widths[0] >= body.size() - 1;
          };
      boolean hasDiagonal = shape.form() == Form.GRID || shape.form() == Form.FROM_DIAGONAL;
      if (!hasDiagonal) {
        return fitsForm && (strictness != Strictness.UNASKED || !firstColumnCounts());
      }
      boolean anyDiagonal =
          shape.form() == Form.GRID
              && (strictness == Strictness.ANY_DIAGONAL || (isLabelled() && isSquare()));
      return fitsForm && (anyDiagonal || hasVoidDiagonal());
    }

    /** Throws if the table could as well be points; false if it is rather that. */
    boolean isSurelyMatrix(Tokens source, List<Line> sample) {
      if (size() > MOST_COORDINATES || isLabelled()) {
        return true;
      }
      for (Line line : sample.subList(0, shape.firstRow())) {
        if (Columns.named(source, line, separator).isPresent()) {
          return false;
        }
      }
      boolean full = shape.form() == Form.GRID && Arrays.stream(widths).allMatch(w -> w == size());
      if (!full || size() < 2 || (size() == 2 && !isPairOfEqualDistances())) {
        return false;
      }
      throw source.error(
          sample.get(shape.firstRow()).number(),
          "the table is ambiguous: it could be points or a distance matrix; say which with"
              + " --as points or --as matrix");
    }

    private boolean isPairOfEqualDistances() {
      return body.get(0).get(1).equals(body.get(1).get(0))
          && !MatrixShape.isVoid(body.get(0).get(1));
    }

    /** Returns the number of cities, as far as the first lines show it. */
    private int size() {
      if (hasTop) {
        return shape.top().size();
      }
      return switch (shape.form()) {
        case GRID -> isLowerTriangle() ? body.size() : Math.max(widest, blankCornerSize());
        case FROM_DIAGONAL -> widest;
        case BELOW_DIAGONAL, ABOVE_DIAGONAL -> widest + 1;
      };
    }

    /** Where the whole last column is empty, only the separators show it. */
    private int blankCornerSize() {
      return Math.min(body.get(0).size(), Math.min(body.size(), widest + 1));
    }

    /** A large matrix with a few rows too many or too few is still one: its reader says so. */
    private boolean isSquare() {
      int size = size();
      if (widest < size - 1 || body.get(0).size() < size - 1) {
        return false;
      }
      if (size <= MOST_COORDINATES || strictness == Strictness.ANY_DIAGONAL) {
        return widest <= size
            && body.size() == Math.min(size, body.size() < 90 ? size : body.size());
      }
      return widest <= size + 1 && body.size() >= MOST_COORDINATES && body.size() <= size + 2;
    }

    private boolean isLowerTriangle() {
      for (int row = 0; row < body.size(); row++) {
        if (widths[row] > row + 1 || body.get(row).size() < row) {
          return false;
        }
      }
      return (!hasTop || shape.top().size() >= body.size() - 1)
          && (hasTop || strictness != Strictness.UNASKED || !sideCountsOverNoDiagonal());
    }

    /** The rows 1 / 2 a / 3 b c are a triangle of three cities with ids, or of four without. */
    private boolean sideCountsOverNoDiagonal() {
      return !side.isEmpty() && widths[0] == 0 && side.stream().allMatch(CellNumbers::isNumber);
    }

    private boolean firstColumnCounts() {
      for (int row = 0; row < body.size(); row++) {
        if (CellNumbers.value(Separator.cell(body.get(row), 0)) != row + 1) {
          return false;
        }
      }
      return !hasTop && side.isEmpty();
    }

    private boolean widthsChangeBy(int step) {
      for (int row = 1; row < Math.min(CHECKED_ROWS, body.size()); row++) {
        if (widths[row] != widths[0] + step * row) {
          return false;
        }
      }
      return body.size() >= 2 && (!hasTop || shape.top().size() >= widest);
    }

    private boolean isLabelled() {
      return hasTop
          && side.size() >= 2
          && (side.size() > MOST_COORDINATES || !side.stream().allMatch(CellNumbers::isNumber))
          && new HashSet<>(shape.top()).containsAll(side);
    }

    private boolean hasFittingNames() {
      if (side.contains("") || (hasTop && shape.top().size() < 2) || shape.top().contains("")) {
        return false;
      }
      boolean numericTop = hasTop && shape.top().stream().allMatch(MatrixShape::isWeight);
      if (numericTop && side.isEmpty() && strictness == Strictness.UNASKED) {
        return shape.top().size() > MOST_COORDINATES && areNames(shape.top());
      }
      return areNames(side)
          && areNames(shape.top())
          && (!numericTop || side.isEmpty() || shape.top().contains(side.get(0)));
    }

    /** Names are texts, or whole numbers that differ; a row of weights with one typo is neither. */
    private boolean areNames(List<String> names) {
      long weights =
          names.stream().filter(n -> MatrixShape.isWeight(n) || MatrixShape.isEmpty(n)).count();
      if (2 * weights <= names.size() || (hasTop && !side.isEmpty() && isLabelled())) {
        return true;
      }
      return names.stream().allMatch(name -> Decimals.isId(Decimals.parse(name)))
          && new HashSet<>(names).size() == names.size();
    }

    private boolean hasMostlyWeights() {
      int weights = 0;
      int others = 0;
      for (int row = 0; row < Math.min(CHECKED_ROWS, body.size()); row++) {
        for (String cell : body.get(row).subList(0, Math.min(widths[row], CHECKED_ROWS))) {
          if (MatrixShape.isWeight(cell)) {
            weights++;
          } else if (!MatrixShape.isVoid(cell)) {
            others++;
          }
        }
      }
      return weights > 0 && 8 * others <= weights;
    }

    /** The diagonal is zeros or blanks, or one number that no distance exceeds. */
    private boolean hasVoidDiagonal() {
      double corner = CellNumbers.value(Separator.cell(body.get(0), 0));
      boolean allVoid = true;
      boolean allHuge = corner >= 99;
      for (int row = 0; row < Math.min(Math.min(CHECKED_ROWS, size()), body.size()); row++) {
        List<String> cells = body.get(row);
        String cell = Separator.cell(cells, row - shape.form().firstColumn(row));
        allVoid &= MatrixShape.isVoid(cell);
        allHuge &=
            CellNumbers.value(cell) == corner
                && cells.stream().noneMatch(other -> CellNumbers.value(other) > corner);
      }
      return allVoid || allHuge;
    }
  }
}
