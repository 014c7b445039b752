package org.vsrlkh.io;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads an EDGE_WEIGHT_SECTION, wrapped anywhere, into the triangle below the diagonal. */
final class MatrixSection {
  private static final Set<String> DIAGONAL_WORDS = Set.of("inf", "infinity", "nan", "-");

  private final Tokens source;
  private final MatrixLayout layout;
  private final int size;
  private final OptionalDouble scale;
  private int[] half = new int[0];
  private int stored;
  private long entriesRead;
  private boolean rounded;

  MatrixSection(Tokens source, MatrixLayout layout, int size, OptionalDouble scale) {
    this.source = source;
    this.layout = layout;
    this.size = size;
    this.scale = scale;
  }

  int[] read() {
    for (int row = 0; row < size; row++) {
      for (int column = layout.firstColumn(row); column < layout.endColumn(row, size); column++) {
        double value = nextEntry(row == column);
        if (column < row && layout == MatrixLayout.FULL_MATRIX) {
          checkMirror(row, column, weight(value));
        } else if (column != row) {
          store(weight(value));
        }
      }
    }
    if (source.hasData()) {
      throw source.error("there are more weights than " + expected());
    }
    return layout.hasUpperHalf() ? transposed() : half;
  }

  private double nextEntry(boolean onDiagonal) {
    int lastLine = source.line();
    boolean isData = source.hasData();
    double value = source.numberOrNaN();
    if (Double.isNaN(value)) {
      String word = source.lastWord().toLowerCase(Locale.ROOT);
      if (!isData && (word.isEmpty() || word.equals("eof") || word.contains("_section"))) {
        throw source.error(lastLine, "there are only " + entriesRead + " weights of " + expected());
      }
      if (!onDiagonal || !DIAGONAL_WORDS.contains(word)) {
        throw source.notANumber("a weight");
      }
    }
    entriesRead++;
    return value;
  }

  private String expected() {
    return "the " + layout.entries(size) + " that " + layout + " has for DIMENSION " + size;
  }

  private int weight(double value) {
    double scaled = value * scale.orElse(1);
    double whole = Math.floor(scaled + 0.5);
    if (whole > Integer.MAX_VALUE || whole < -Integer.MAX_VALUE) {
      throw source.error(
          "the weight "
              + InputException.quote(source.lastWord())
              + " is over the limit of 2147483647 (2^31 - 1) an edge; use a smaller --scale");
    }
    if (whole != scaled && scale.isEmpty()) {
      throw source.error(
          "the weight "
              + InputException.quote(source.lastWord())
              + " is not a whole number; use --scale, such as --scale 1000 for three decimals");
    }
    if (!rounded && Math.abs(whole - scaled) > 1e-6) {
      rounded = true;
      source.warn(source.line(), "weights are rounded from here on; a larger --scale keeps more");
    }
    return (int) whole;
  }

  private void store(int weight) {
    if (stored == half.length) {
      half = Arrays.copyOf(half, (int) Math.min(2L * stored + 1024, size * (size - 1L) / 2));
    }
    half[stored++] = weight;
  }

  private void checkMirror(int row, int column, int weight) {
    int mirror = half[upperIndex(column, row)];
    if (mirror != weight) {
      throw source.error(
          String.format(
              Locale.ROOT,
              "the matrix is not symmetric: row %d, column %d has %d, but row %d, column %d has %d;"
                  + " only symmetric problems can be solved",
              column + 1,
              row + 1,
              mirror,
              row + 1,
              column + 1,
              weight));
    }
  }

  private int[] transposed() {
    int[] lower = new int[stored];
    int next = 0;
    for (int high = 1; high < size; high++) {
      for (int low = 0; low < high; low++) {
        lower[next++] = half[upperIndex(low, high)];
      }
    }
    return lower;
  }

  private int upperIndex(int low, int high) {
    return low * size - low * (low + 1) / 2 + high - low - 1;
  }
}
