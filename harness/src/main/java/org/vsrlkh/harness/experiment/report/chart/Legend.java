package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import org.vsrlkh.harness.experiment.report.chart.Chart.Curve;

/** The names of the curves, under the plot, in as many columns as fit. They read downwards. */
final class Legend {
  private static final double SAMPLE = 18;
  private static final double GAP = 3;

  private final List<Curve> curves;
  private final List<String> names;
  private final double columnWidth;
  private final int rows;

  Legend(List<Curve> curves) {
    this.curves = curves;
    double room = Picture.COLUMN - SAMPLE - 3 * GAP;
    names = curves.stream().map(curve -> Drawing.TEXT.shorten(curve.legend(), room)).toList();
    columnWidth = SAMPLE + 3 * GAP + Drawing.TEXT.widest(names);
    rows = (int) Math.ceil(curves.size() / Math.max(1, Math.floor(Picture.COLUMN / columnWidth)));
  }

  double height() {
    return GAP + rows * Drawing.TEXT.lineHeight();
  }

  void paint(Graphics2D page, double top) {
    double left = (Picture.COLUMN - Math.ceil((double) curves.size() / rows) * columnWidth) / 2;
    for (int i = 0; i < curves.size(); i++) {
      int column = i / rows;
      double x = left + GAP + column * columnWidth;
      double y = top + GAP + (i % rows + 0.5) * Drawing.TEXT.lineHeight();
      Style style = curves.get(i).style();
      page.setColor(Pens.ink(style));
      page.setStroke(Pens.stroke(style));
      page.draw(new Line2D.Double(x, y, x + SAMPLE, y));
      Pens.marker(style).paint(page, x + SAMPLE / 2, y, Pens.MARKER_SIZE);
      Drawing.TEXT.write(page, names.get(i), x + SAMPLE + GAP, y, Lettering.START);
    }
  }
}
