package org.vsrlkh.harness.solve.plot;

import java.util.Arrays;
import org.vsrlkh.io.ProblemFile;

/**
 * A tour placed on a page, in points from the top left, with both axes at one scale.
 *
 * @param x the cities' distances from the left, in the tour's order
 * @param y their distances from the top
 * @param width the page's width
 * @param height the page's height
 * @param closed whether the line returns to its start
 */
@SuppressWarnings("ArrayRecordComponent")
record Outline(double[] x, double[] y, int width, int height, boolean closed) {
  static final int LINE_RGB = 0x0072B2;
  static final int DOT_RGB = 0x222222;

  private static final int SIDE = 720;
  private static final int MARGIN = 16;
  private static final int MOST_DOTS = 5000;

  static Outline of(ProblemFile file, int[] tour) {
    double[] east = Arrays.stream(tour).mapToDouble(city -> file.display(city, 0)).toArray();
    double[] south = Arrays.stream(tour).mapToDouble(city -> -file.display(city, 1)).toArray();
    double width = shiftToZero(east);
    double height = shiftToZero(south);
    double longest = width + height > 0 ? Math.max(width, height) : 1;
    Arrays.setAll(east, i -> MARGIN + east[i] / longest * SIDE);
    Arrays.setAll(south, i -> MARGIN + south[i] / longest * SIDE);
    return new Outline(
        east,
        south,
        2 * MARGIN + (int) Math.ceil(width / longest * SIDE),
        2 * MARGIN + (int) Math.ceil(height / longest * SIDE),
        file.problem().ends().isEmpty());
  }

  /** Returns the number of edges; edge i leads from city i to the next. */
  int edges() {
    return closed ? x.length : x.length - 1;
  }

  float lineWidth() {
    return (float) Math.min(1.5, 70 / Math.sqrt(x.length));
  }

  /** Returns how many cities get a dot: all, or none where dots would hide the tour. */
  int dots() {
    return x.length <= MOST_DOTS ? x.length : 0;
  }

  float dotWidth() {
    return (float) Math.min(6, 110 / Math.sqrt(x.length));
  }

  private static double shiftToZero(double[] values) {
    double low = Arrays.stream(values).min().orElseThrow();
    Arrays.setAll(values, i -> values[i] - low);
    return Arrays.stream(values).max().orElseThrow();
  }
}
