package org.vsrlkh.harness.experiment.report.chart;

import java.util.List;
import java.util.Set;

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
 * @param capped the categories that have a capped run
 */
public record Chart(
    String title,
    List<String> notes,
    String flag,
    Axis x,
    Axis y,
    List<String> categories,
    List<Curve> curves,
    Set<String> capped)
    implements Picture {
  /** Describes a chart that marks no category. */
  public Chart(
      String title,
      List<String> notes,
      String flag,
      Axis x,
      Axis y,
      List<String> categories,
      List<Curve> curves) {
    this(title, notes, flag, x, y, categories, curves, Set.of());
  }

  /** Returns the same chart with other curves. */
  public Chart withCurves(List<Curve> others) {
    return new Chart(title, notes, flag, x, y, categories, others, capped);
  }

  @Override
  public Layout layout() {
    return Drawing.of(this);
  }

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
   * @param label its name in the chart's CSV file
   * @param style its look
   * @param points its points, from left to right; over categories, one for each
   * @param legend its name in the legend
   * @param band the uncertainty at each point, or empty
   * @param phases the stretches of its run, from left to right, or empty
   */
  public record Curve(
      String label,
      Style style,
      List<Point> points,
      String legend,
      List<Span> band,
      List<Phase> phases) {
    /** Describes a bare curve. */
    public Curve(String label, Style style, List<Point> points) {
      this(label, style, points, label, List.of(), List.of());
    }

    /** Returns the same data under another name in the legend, and with another look. */
    public Curve shownAs(String name, Style look) {
      return new Curve(label, look, points, name, band, phases);
    }

    /** Returns the same curve with a band. */
    public Curve withBand(List<Span> spans) {
      return new Curve(label, style, points, legend, spans, phases);
    }

    /** Returns the same curve with phases. */
    public Curve withPhases(List<Phase> stretches) {
      return new Curve(label, style, points, legend, band, stretches);
    }
  }

  /**
   * A point.
   *
   * @param x its place, or the index of its category
   * @param y its value
   */
  public record Point(double x, double y) {}

  /**
   * The extent of a band at one point.
   *
   * @param low its lower end
   * @param high its upper end
   */
  public record Span(double low, double high) {}

  /**
   * A stretch of the horizontal axis, such as the time under one learning rule.
   *
   * @param from where it starts
   * @param to where it ends
   * @param letter its name
   */
  public record Phase(double from, double to, String letter) {}
}
