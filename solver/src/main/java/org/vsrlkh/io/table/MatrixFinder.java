package org.vsrlkh.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.table.MatrixShape.Form;
import org.vsrlkh.io.table.ShapeTrial.Row;
import org.vsrlkh.io.table.ShapeTrial.Strictness;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Tokens;

/**
 * Tells a distance matrix from a table's first lines, by trying each shape that one can have. The
 * signs are the same names along the top and the side, or else a diagonal with no distances on it.
 */
final class MatrixFinder {
  private static final int MOST_TITLES = 8;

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
        Optional<MatrixShape> found =
            new MatrixFinder(separator, strictness, sample).search(source, sample);
        if (found.isPresent()) {
          return found;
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

  private Optional<MatrixShape> search(Tokens source, List<Line> sample) {
    for (int start = 0; start < Math.min(MOST_TITLES, rows.size()); start++) {
      int margin = Integer.MAX_VALUE;
      for (Row row : rows.subList(start, rows.size())) {
        margin = Math.min(margin, leadingEmpty(row.cells()));
      }
      // The first column of an upper triangle is empty too.
      for (int left = margin; left >= Math.max(0, margin - 1); left--) {
        for (ShapeTrial trial : trials(start, left)) {
          if (trial.fits()
              && (strictness != Strictness.UNASKED || trial.isSurelyMatrix(source, sample))) {
            trial.warnOfDoubtfulIds(source, sample);
            return Optional.of(trial.shape());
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

  private List<ShapeTrial> trials(int start, int margin) {
    List<ShapeTrial> trials = new ArrayList<>();
    List<Row> rest = rows.subList(start, rows.size());
    boolean roomForTop = rest.size() > 1;
    for (Form form : Form.values()) {
      if (roomForTop) {
        trials.add(new ShapeTrial(separator, strictness, rest, margin, true, true, form));
      }
      trials.add(new ShapeTrial(separator, strictness, rest, margin, false, false, form));
      trials.add(new ShapeTrial(separator, strictness, rest, margin, false, true, form));
      if (roomForTop) {
        trials.add(new ShapeTrial(separator, strictness, rest, margin, true, false, form));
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
}
