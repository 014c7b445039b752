package org.vsrlkh.io.content;

import java.util.Arrays;
import org.vsrlkh.io.text.Tokens;
import org.vsrlkh.problem.Problem;

/** Cities as a file lists them. It grows with the rows read, never with a size that is claimed. */
public final class CityRows {
  private final Tokens source;
  private final double[][] axes;
  private long[] ids = new long[64];
  private int[] lines = new int[ids.length];
  private int count;

  public CityRows(Tokens source, int dimensions) {
    this.source = source;
    this.axes = new double[dimensions][ids.length];
  }

  public void add(int line, long id, double[] coordinates) {
    if (count == Problem.MAX_CITIES) {
      throw source.error(line, "the file is over the limit of " + Problem.MAX_CITIES + " cities");
    }
    if (count == ids.length) {
      resize(count + count / 2);
    }
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis][count] = coordinates[axis];
    }
    lines[count] = line;
    ids[count++] = id;
  }

  public int count() {
    return count;
  }

  public int dimensions() {
    return axes.length;
  }

  public int line(int row) {
    return lines[row];
  }

  public double coordinate(int row, int axis) {
    return axes[axis][row];
  }

  public long id(int row) {
    return ids[row];
  }

  /** Numbers the cities from 1 in the order of their rows, whatever ids they came with. */
  public void numberByRow() {
    Arrays.setAll(ids, row -> row + 1L);
  }

  /** Puts the cities in the order of their ids, so that the rows' order cannot change a result. */
  public Cities sorted() {
    long[] sortedIds = Arrays.copyOf(ids, count);
    Arrays.sort(sortedIds);
    double[][] sortedAxes = new double[axes.length][count];
    int[] lineOfCity = new int[count];
    for (int row = 0; row < count; row++) {
      int city = Cities.find(sortedIds, ids[row]);
      if (lineOfCity[city] > 0) {
        throw source.error(
            lines[row], "the id " + ids[row] + " is repeated from line " + lineOfCity[city]);
      }
      lineOfCity[city] = lines[row];
      for (int axis = 0; axis < axes.length; axis++) {
        sortedAxes[axis][city] = axes[axis][row];
      }
    }
    return new Cities(sortedIds, sortedAxes);
  }

  private void resize(int capacity) {
    ids = Arrays.copyOf(ids, capacity);
    lines = Arrays.copyOf(lines, capacity);
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = Arrays.copyOf(axes[axis], capacity);
    }
  }
}
