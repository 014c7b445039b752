package org.vsrlkh.harness.report.chart;

import java.util.List;

/**
 * A chart as data, apart from its drawing.
 *
 * @param title what it shows
 * @param notes what a reader must know of it
 * @param flag a few words that must travel with the image, such as "capped runs", or empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param categories the names along the horizontal axis; empty if it is numeric, and curves step
 * @param curves the curves, in the legend's order
 */
public record Chart(
    String title,
    List<String> notes,
    String flag,
    Axis x,
    Axis y,
    List<String> categories,
    List<Curve> curves) {

  /**
   * An axis.
   *
   * @param title its quantity and unit
   * @param column its name in the chart's CSV file
   * @param logarithmic whether to use a log scale; its lowest tick then stands for zero if need be
   */
  public record Axis(String title, String column, boolean logarithmic) {}

  /**
   * A curve.
   *
   * @param label its name in the legend
   * @param style its look
   * @param points its points, from left to right; over categories, one for each
   */
  public record Curve(String label, Style style, List<Point> points) {}

  /**
   * A point.
   *
   * @param x its place, or the index of its category
   * @param y its value
   */
  public record Point(double x, double y) {}
}
