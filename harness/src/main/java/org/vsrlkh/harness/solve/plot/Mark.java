package org.vsrlkh.harness.solve.plot;

import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.problem.Problem;

/**
 * A filled polygon over a tour's line. Start and end differ in shape as well as colour.
 *
 * @param x its corners' distances from the left
 * @param y their distances from the top
 * @param rgb its colour
 */
@SuppressWarnings("ArrayRecordComponent")
record Mark(double[] x, double[] y, int rgb) {
  static final int START_RGB = 0x009E73;
  static final int END_RGB = 0xD55E00;
  static final int FORBIDDEN_RGB = 0xCC0033;

  private static final int MOST_ARROWS = 60;
  private static final double ARROW_RADIUS = 6;
  private static final double END_RADIUS = 8;
  private static final int CORNERS_OF_A_DISC = 24;

  /** Marks forbidden edges; and where the direction matters, it, the start and a path's end. */
  static List<Mark> of(Outline outline, Problem problem, int[] tour, boolean hasStart) {
    List<Mark> marks = new ArrayList<>();
    for (int edge = 0; edge < outline.edges(); edge++) {
      if (problem.isForbidden(tour[edge], tour[(edge + 1) % tour.length])) {
        marks.add(bar(outline, edge));
      }
    }
    if (!hasStart && outline.closed() && !problem.isAsymmetric()) {
      return marks;
    }
    // Of each stretch of the tour, the longest edge has most room for an arrow.
    int stretch = Math.max(1, (outline.edges() + MOST_ARROWS - 1) / MOST_ARROWS);
    for (int first = 0; first < outline.edges(); first += stretch) {
      int longest = first;
      for (int edge = first; edge < Math.min(outline.edges(), first + stretch); edge++) {
        longest = length(outline, edge) > length(outline, longest) ? edge : longest;
      }
      if (length(outline, longest) > 2 * ARROW_RADIUS) {
        marks.add(arrow(outline, longest));
      }
    }
    if (!outline.closed()) {
      int last = tour.length - 1;
      marks.add(regular(outline.x()[last], outline.y()[last], 4, 1.2 * END_RADIUS, END_RGB));
    }
    marks.add(regular(outline.x()[0], outline.y()[0], CORNERS_OF_A_DISC, END_RADIUS, START_RGB));
    return marks;
  }

  private static Mark arrow(Outline outline, int edge) {
    double middle = length(outline, edge) / 2;
    double tail = middle - ARROW_RADIUS;
    double half = 0.7 * ARROW_RADIUS;
    return onEdge(
        outline,
        edge,
        new double[] {middle + ARROW_RADIUS, tail, tail},
        new double[] {0, half, -half},
        Outline.LINE_RGB);
  }

  private static Mark bar(Outline outline, int edge) {
    double length = length(outline, edge);
    double half = Math.max(1, outline.lineWidth());
    return onEdge(
        outline,
        edge,
        new double[] {0, length, length, 0},
        new double[] {half, half, -half, -half},
        FORBIDDEN_RGB);
  }

  /** Places corners that are given along an edge and across it. */
  private static Mark onEdge(Outline outline, int edge, double[] along, double[] across, int rgb) {
    double angle = Math.atan2(step(outline.y(), edge), step(outline.x(), edge));
    double[] x = new double[along.length];
    double[] y = new double[along.length];
    for (int i = 0; i < along.length; i++) {
      x[i] = outline.x()[edge] + along[i] * Math.cos(angle) - across[i] * Math.sin(angle);
      y[i] = outline.y()[edge] + along[i] * Math.sin(angle) + across[i] * Math.cos(angle);
    }
    return new Mark(x, y, rgb);
  }

  private static Mark regular(double left, double top, int corners, double radius, int rgb) {
    double[] x = new double[corners];
    double[] y = new double[corners];
    for (int i = 0; i < corners; i++) {
      double angle = Math.PI * (2 * i + 1) / corners;
      x[i] = left + radius * Math.cos(angle);
      y[i] = top + radius * Math.sin(angle);
    }
    return new Mark(x, y, rgb);
  }

  private static double length(Outline outline, int edge) {
    return Math.hypot(step(outline.x(), edge), step(outline.y(), edge));
  }

  private static double step(double[] axis, int edge) {
    return axis[(edge + 1) % axis.length] - axis[edge];
  }
}
