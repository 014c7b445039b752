package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.vsrlkh.harness.experiment.report.chart.Chart.Curve;
import org.vsrlkh.harness.experiment.report.chart.Chart.Point;
import org.vsrlkh.harness.experiment.report.chart.Chart.Span;

/**
 * The curves that share a vertical scale. XChart plots them, with their bands and markers.
 *
 * @param curves the curves
 * @param y their scale
 * @param caption the words in its corner, or empty
 * @param height its height in points
 */
record Panel(List<Curve> curves, Scale y, String caption, int height) {
  /** Keeps the markers at the ends of a scale inside the frame. */
  static final double MARGIN = 4;

  private static final int MARKERS_ON_A_CURVE = 5;
  private static final int MOST_STRAIGHT_SEGMENTS = 40;

  /** A band is cut off this far above the highest curve, or it would flatten them all. */
  private static final double MOST_HEADROOM = 1.5;

  /** With less of the axis than this, our curves count as squeezed. */
  private static final double LEAST_SHARE = 0.6;

  private static final Color GRID = new Color(0xDDDDDD);

  /** Returns one panel, or two where the paper's curves would squeeze ours. */
  static List<Panel> of(Chart chart) {
    boolean log = chart.y().logarithmic();
    List<Curve> ours = chart.curves().stream().filter(c -> !c.style().isQuoted()).toList();
    List<Curve> quoted = chart.curves().stream().filter(c -> c.style().isQuoted()).toList();
    Scale shared = scale(chart.curves(), log);
    double top = values(ours).map(shared::place).max().orElse(1);
    double bottom = log ? values(ours).map(shared::place).min().orElse(0) : 0;
    boolean theirsReachFurther =
        values(quoted).map(shared::place).anyMatch(place -> place > top || place < bottom);
    return !ours.isEmpty() && theirsReachFurther && top - bottom < LEAST_SHARE
        ? List.of(
            new Panel(ours, scale(ours, log), "Our runs", 96),
            new Panel(quoted, scale(quoted, log), "The paper's Table 3, on its own scale", 60))
        : List.of(new Panel(chart.curves(), shared, "", 124));
  }

  /** Paints into the box; {@code across} gives the place of an x on the page. */
  void paint(Graphics2D page, Rectangle2D box, DoubleUnaryOperator across, boolean steps) {
    for (Scale.Tick tick : y.ticks()) {
      double level = box.getMaxY() - rise(tick.value());
      gridLine(page, new Line2D.Double(box.getX(), level, box.getMaxX(), level));
      Drawing.TEXT.write(page, tick.label(), box.getX() - 2.5, level, Lettering.END);
    }
    XYChart plot = new XYChart((int) box.getWidth(), height);
    plot.getStyler().setXAxisMin(box.getX()).setXAxisMax(box.getMaxX());
    plot.getStyler().setYAxisMin(0.0).setYAxisMax((double) height);
    curves.stream().filter(curve -> !curve.band().isEmpty()).forEach(c -> band(plot, c, across));
    for (int i = 0; i < curves.size(); i++) {
      line(plot, curves.get(i), across, steps, (i + 0.5) / curves.size());
    }
    Pens.plot(page, plot, box);
    Pens.hairline(page, Color.BLACK, box);
    Drawing.TEXT.write(page, caption, box.getX() + 4, box.getY() + 9, Lettering.START);
  }

  static void gridLine(Graphics2D page, Line2D line) {
    Pens.hairline(page, GRID, line);
  }

  private void band(XYChart plot, Curve curve, DoubleUnaryOperator across) {
    int count = curve.points().size();
    double[] xs = new double[2 * count];
    double[] ys = new double[2 * count];
    for (int i = 0; i < count; i++) {
      int back = 2 * count - 1 - i;
      xs[i] = across.applyAsDouble(curve.points().get(i).x());
      xs[back] = xs[i];
      // A band that leaves the scale runs into the frame, so that it does not seem to end.
      double high = curve.band().get(i).high();
      ys[i] = high > y.high() ? height : rise(high);
      ys[back] = rise(curve.band().get(i).low());
    }
    int opacity = curves.size() > 4 ? 0x0E : 0x1E;
    XYSeries area = series(plot, xs, ys, XYSeriesRenderStyle.PolygonArea);
    area.setFillColor(new Color(opacity << 24 | curve.style().rgb(), true));
    area.setLineStyle(SeriesLines.NONE);
  }

  /** Each curve has its few markers at other places, so curves that coincide all show. */
  private void line(
      XYChart plot, Curve curve, DoubleUnaryOperator across, boolean steps, double offset) {
    double[] xs = curve.points().stream().mapToDouble(Point::x).map(across).toArray();
    double[] ys = curve.points().stream().mapToDouble(Point::y).map(this::rise).toArray();
    Color colour = Pens.ink(curve.style());
    XYSeries line = steps ? stairs(plot, xs, ys) : series(plot, xs, ys, XYSeriesRenderStyle.Line);
    line.setLineColor(colour).setLineStyle(Pens.stroke(curve.style()));
    // XChart starts the dashes anew at each point, so that short segments look solid, unless the
    // line is smooth. That bends neither steps nor, to the eye, such short segments.
    line.setSmooth(steps || xs.length > MOST_STRAIGHT_SEGMENTS);
    int last = xs.length - 1;
    List<Point> marks = new ArrayList<>(List.of(new Point(xs[last], ys[last])));
    int before = 0;
    for (int i = 0; i < MARKERS_ON_A_CURVE && last > 0; i++) {
      double x = xs[0] + (xs[last] - xs[0]) * (i + offset) / MARKERS_ON_A_CURVE;
      while (before < last - 1 && xs[before + 1] <= x) {
        before++;
      }
      marks.add(new Point(steps ? x : xs[before], ys[before]));
    }
    series(
            plot,
            marks.stream().mapToDouble(Point::x).toArray(),
            marks.stream().mapToDouble(Point::y).toArray(),
            XYSeriesRenderStyle.Scatter)
        .setMarker(Pens.marker(curve.style()))
        .setMarkerColor(colour);
  }

  private static XYSeries stairs(XYChart plot, double[] xs, double[] ys) {
    double[] cornerX = new double[2 * xs.length - 1];
    double[] cornerY = new double[cornerX.length];
    Arrays.setAll(cornerX, i -> xs[(i + 1) / 2]);
    Arrays.setAll(cornerY, i -> ys[i / 2]);
    return series(plot, cornerX, cornerY, XYSeriesRenderStyle.Line);
  }

  private double rise(double value) {
    return MARGIN + y.place(value) * (height - 2 * MARGIN);
  }

  private static XYSeries series(XYChart plot, double[] xs, double[] ys, XYSeriesRenderStyle how) {
    XYSeries series = plot.addSeries("series " + plot.getSeriesMap().size(), xs, ys);
    series.setXYSeriesRenderStyle(how).setMarker(SeriesMarkers.NONE);
    return series;
  }

  private static Scale scale(List<Curve> curves, boolean logarithmic) {
    double[] values = values(curves).toArray();
    double ceiling = MOST_HEADROOM * Arrays.stream(values).max().orElse(0);
    DoubleStream bands =
        curves.stream()
            .flatMap(curve -> curve.band().stream())
            .mapToDouble(Span::high)
            .map(high -> Math.min(high, ceiling));
    return Scale.of(logarithmic, DoubleStream.concat(Arrays.stream(values), bands).toArray());
  }

  private static DoubleStream values(List<Curve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).mapToDouble(Point::y);
  }
}
