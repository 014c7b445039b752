package org.vsrlkh.harness.experiment.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The strokes, markers and bare plots that all charts share. */
final class Pens {
  static final int MARKER_SIZE = 4;
  private static final double LIGHTEST_INK = 120;
  private static final Color CLEAR = new Color(0, true);

  private Pens() {}

  /** Darkens a light colour, whose thin line would vanish on a band in grey print. */
  static Color ink(Style style) {
    Color own = new Color(style.rgb());
    double lightness = 0.3 * own.getRed() + 0.59 * own.getGreen() + 0.11 * own.getBlue();
    double share = Math.min(1, LIGHTEST_INK / lightness);
    return new Color(
        (int) (share * own.getRed()),
        (int) (share * own.getGreen()),
        (int) (share * own.getBlue()));
  }

  static BasicStroke stroke(Style style) {
    float[] dashes =
        switch (style.line()) {
          case SOLID -> null;
          case DOTTED -> new float[] {0.9f, 1.2f};
          case DASHED -> new float[] {3.5f, 2.2f};
          case DASH_DOTTED -> new float[] {3, 0.9f, 0.8f, 0.9f};
        };
    return new BasicStroke(0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0);
  }

  static Marker marker(Style style) {
    return switch (style.marker()) {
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

  static void hairline(Graphics2D page, Color colour, Shape shape) {
    page.setColor(colour);
    page.setStroke(new BasicStroke(0.4f));
    page.draw(shape);
  }

  /** Has XChart fill a box with the plot alone, and leave the text to {@link Lettering}. */
  static void plot(
      Graphics2D page,
      org.knowm.xchart.internal.chartpart.Chart<? extends AxesChartStyler, ?> plot,
      Rectangle2D box) {
    AxesChartStyler style = plot.getStyler();
    style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
    style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    style.setPlotBorderVisible(false).setPlotContentSize(1).setMarkerSize(MARKER_SIZE);
    style.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    // The SVG encoder does not restore its state when a copy of the page is disposed of.
    AffineTransform whole = page.getTransform();
    page.translate(box.getX(), box.getY());
    plot.paint(page, (int) box.getWidth(), (int) box.getHeight());
    page.setClip(null);
    page.setTransform(whole);
  }
}
