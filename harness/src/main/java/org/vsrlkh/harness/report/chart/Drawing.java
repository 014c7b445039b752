package org.vsrlkh.harness.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries.CategorySeriesRenderStyle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.series.MarkerSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.vsrlkh.harness.report.chart.Chart.Curve;
import org.vsrlkh.harness.report.chart.Chart.Point;

/** Lays a chart out with XChart. Sizes are in points; the image suits a page's width. */
final class Drawing {
  private static final int PLOT_WIDTH = 480;
  private static final int HEIGHT = 360;
  private static final int WIDTH_OF_A_NAME = 14;
  private static final int MOST_NAMES = 120;
  private static final int LONGEST_LABEL = 44;
  private static final int MARKERS_ON_A_CURVE = 6;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Drawing() {}

  static org.knowm.xchart.internal.chartpart.Chart<?, ?> of(Chart chart) {
    int names = chart.categories().size();
    return names > 0 && names <= MOST_NAMES ? overNames(chart) : overNumbers(chart);
  }

  private static CategoryChart overNames(Chart chart) {
    List<String> names = chart.categories().stream().map(Drawing::shorten).toList();
    int longest = names.stream().mapToInt(String::length).max().orElse(0);
    int width = Math.max(PLOT_WIDTH, 70 + WIDTH_OF_A_NAME * names.size());
    boolean upright = 8 * longest * names.size() < width - 90;
    CategoryChart drawing =
        new CategoryChart(width + legendWidth(chart), height(chart) + (upright ? 0 : 5 * longest));
    drawing.getStyler().setDefaultSeriesRenderStyle(CategorySeriesRenderStyle.Line);
    Scale y = prepare(drawing, drawing.getStyler(), chart);
    drawing.getStyler().setXAxisLabelRotation(upright ? 0 : 90);
    drawing.getStyler().setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
    drawing.getStyler().setPlotGridVerticalLinesVisible(false);
    drawing.getStyler().setOverlapped(true);
    for (Curve curve : chart.curves()) {
      List<Double> values = curve.points().stream().map(point -> y.clamp(point.y())).toList();
      String name = Integer.toString(drawing.getSeriesMap().size());
      dress(drawing.addSeries(name, names, values), curve);
    }
    return drawing;
  }

  private static XYChart overNumbers(Chart chart) {
    XYChart drawing = new XYChart(PLOT_WIDTH + legendWidth(chart), height(chart));
    Scale y = prepare(drawing, drawing.getStyler(), chart);
    Scale x = scale(chart, chart.x(), Point::x);
    drawing.getStyler().setXAxisLogarithmic(chart.x().logarithmic());
    drawing.getStyler().setXAxisMin(x.low()).setXAxisMax(x.high());
    drawing.getStyler().setXAxisDecimalPattern(x.pattern());
    for (int i = 0; i < chart.curves().size(); i++) {
      Curve curve = chart.curves().get(i);
      double[] xs = curve.points().stream().mapToDouble(point -> x.clamp(point.x())).toArray();
      double[] ys = curve.points().stream().mapToDouble(point -> y.clamp(point.y())).toArray();
      XYSeries line = drawing.addSeries("line " + i, xs, ys);
      dress(line, curve);
      line.setXYSeriesRenderStyle(XYSeriesRenderStyle.Step);
      line.setMarker(SeriesMarkers.NONE).setShowInLegend(false);
      dress(addMarkers(drawing, "markers " + i, xs, ys), curve);
    }
    return drawing;
  }

  /** A marker on every step would hide the line. The gaps keep these few from being joined. */
  private static XYSeries addMarkers(XYChart drawing, String name, double[] xs, double[] ys) {
    double[] markedX = new double[2 * MARKERS_ON_A_CURVE];
    double[] markedY = new double[2 * MARKERS_ON_A_CURVE];
    Arrays.fill(markedY, Double.NaN);
    for (int i = 0; i < MARKERS_ON_A_CURVE; i++) {
      int point = i * (xs.length - 1) / (MARKERS_ON_A_CURVE - 1);
      Arrays.fill(markedX, 2 * i, 2 * i + 2, xs[point]);
      markedY[2 * i] = ys[point];
    }
    return drawing.addSeries(name, markedX, markedY);
  }

  private static Scale prepare(
      org.knowm.xchart.internal.chartpart.Chart<?, ?> drawing, AxesChartStyler style, Chart chart) {
    drawing.setTitle(chart.flag());
    drawing.setXAxisTitle(chart.x().title());
    drawing.setYAxisTitle(chart.y().title());
    style.setChartTitleVisible(!chart.flag().isEmpty()).setChartTitleFont(FONT.deriveFont(11f));
    style.setChartBackgroundColor(Color.WHITE).setChartFontColor(Color.BLACK).setChartPadding(8);
    style.setLegendBorderColor(Color.WHITE).setLegendFont(FONT).setLegendSeriesLineLength(28);
    style.setLegendPadding(6).setPlotBorderColor(Color.DARK_GRAY).setPlotContentSize(0.94);
    style.setMarkerSize(7);
    style.setLocale(Locale.ROOT).setAxisTitleFont(FONT.deriveFont(13f)).setAxisTickLabelsFont(FONT);
    style.setPlotGridLinesColor(new Color(0xECECEC)).setPlotGridLinesStroke(new BasicStroke(0.6f));
    style.setAxisTicksLineVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    Scale y = scale(chart, chart.y(), Point::y);
    style.setYAxisLogarithmic(chart.y().logarithmic()).setYAxisDecimalPattern(y.pattern());
    style.setYAxisMin(y.low()).setYAxisMax(y.high());
    return y;
  }

  private static Scale scale(Chart chart, Chart.Axis axis, ToDoubleFunction<Point> coordinate) {
    double[] values =
        chart.curves().stream().flatMap(c -> c.points().stream()).mapToDouble(coordinate).toArray();
    return axis.logarithmic() ? Scale.logarithmic(values) : Scale.linear(values);
  }

  private static void dress(MarkerSeries series, Curve curve) {
    Color colour = new Color(curve.style().rgb());
    series.setLabel(shorten(curve.label()));
    series.setMarker(marker(curve.style().marker())).setMarkerColor(colour).setLineColor(colour);
    float[] dashes =
        switch (curve.style().line()) {
          case SOLID -> null;
          case DOTTED -> new float[] {1.5f, 2};
          case DASHED -> new float[] {6, 4};
        };
    series.setLineStyle(
        new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0));
  }

  private static Marker marker(Style.Mark mark) {
    return switch (mark) {
      case NONE -> SeriesMarkers.NONE;
      case CIRCLE -> SeriesMarkers.CIRCLE;
      case SQUARE -> SeriesMarkers.SQUARE;
      case DIAMOND -> SeriesMarkers.DIAMOND;
      case TRIANGLE_UP -> SeriesMarkers.TRIANGLE_UP;
      case TRIANGLE_DOWN -> SeriesMarkers.TRIANGLE_DOWN;
      case CROSS -> SeriesMarkers.CROSS;
      case PLUS -> SeriesMarkers.PLUS;
      case TRAPEZOID -> SeriesMarkers.TRAPEZOID;
    };
  }

  private static int legendWidth(Chart chart) {
    return 55
        + 7 * chart.curves().stream().mapToInt(c -> shorten(c.label()).length()).max().orElse(0);
  }

  private static int height(Chart chart) {
    return Math.max(HEIGHT, 90 + 20 * chart.curves().size());
  }

  /** Cuts from the middle, since long names tend to differ at their ends. */
  private static String shorten(String label) {
    int[] letters = label.replaceAll("\\p{Cc}", " ").codePoints().toArray();
    int half = LONGEST_LABEL / 2;
    return letters.length <= LONGEST_LABEL
        ? new String(letters, 0, letters.length)
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }
}
