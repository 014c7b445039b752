package org.vsrlkh.io.content;

import java.util.Arrays;

/**
 * Cities in the order of their ids.
 *
 * @param ids the file's ids, rising
 * @param axes an array for each axis; none where the file has no coordinates
 */
@SuppressWarnings("ArrayRecordComponent")
public record Cities(long[] ids, double[][] axes) {
  /** Returns cities with the ids 1 to {@code size} and no coordinates. */
  public static Cities numbered(int size) {
    long[] ids = new long[size];
    for (int city = 0; city < size; city++) {
      ids[city] = city + 1L;
    }
    return new Cities(ids, new double[0][]);
  }

  /** Returns the place of an id among rising ids, or a negative number. */
  public static int find(long[] ids, long id) {
    long guess = id - ids[0];
    return guess >= 0 && guess < ids.length && ids[(int) guess] == id
        ? (int) guess
        : Arrays.binarySearch(ids, id);
  }

  /** Returns the same ids with no coordinates, for a problem that holds them itself. */
  public Cities idsOnly() {
    return new Cities(ids, new double[0][]);
  }

  /** Returns the longest side of the box around the cities. */
  public double span() {
    double span = 0;
    for (double[] axis : axes) {
      double low = axis[0];
      double high = axis[0];
      for (double value : axis) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      span = Math.max(span, high - low);
    }
    return span;
  }

  public boolean hasFractions() {
    for (double[] axis : axes) {
      for (double value : axis) {
        if (value != Math.rint(value)) {
          return true;
        }
      }
    }
    return false;
  }
}
