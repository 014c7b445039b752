package org.vsrlkh.io.tsplib;

/** TSPLIB's matrix layouts. In a symmetric matrix, one half's columns are the other's rows. */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean lower;
  private final boolean diagonal;
  private final boolean upper;

  MatrixLayout(boolean lower, boolean diagonal, boolean upper) {
    this.lower = lower;
    this.diagonal = diagonal;
    this.upper = upper;
  }

  boolean hasUpperHalf() {
    return upper;
  }

  int firstColumn(int row) {
    if (lower) {
      return 0;
    }
    return diagonal ? row : row + 1;
  }

  /** Returns the column after the row's last. */
  int endColumn(int row, int size) {
    if (upper) {
      return size;
    }
    return diagonal ? row + 1 : row;
  }

  long entries(int size) {
    return size * (size - 1L) / (lower && upper ? 1 : 2) + (diagonal ? size : 0);
  }
}
