package org.vsrlkh.harness.solve.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a tour as PNG. */
final class Png {
  private static final int PIXELS_PER_POINT = 2;

  private Png() {}

  static byte[] draw(Outline tour, List<Mark> marks) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * tour.width(),
            PIXELS_PER_POINT * tour.height(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    pen.setBackground(Color.WHITE);
    pen.clearRect(0, 0, tour.width(), tour.height());
    pen.setColor(new Color(Outline.LINE_RGB));
    pen.setStroke(new BasicStroke(tour.lineWidth(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    double[] x = tour.x();
    double[] y = tour.y();
    for (int i = 0; i < tour.edges(); i++) {
      int next = (i + 1) % x.length;
      pen.draw(new Line2D.Double(x[i], y[i], x[next], y[next]));
    }
    pen.setColor(new Color(Outline.DOT_RGB));
    double dot = tour.dotWidth();
    for (int i = 0; i < tour.dots(); i++) {
      pen.fill(new Ellipse2D.Double(x[i] - dot / 2, y[i] - dot / 2, dot, dot));
    }
    for (Mark mark : marks) {
      Path2D shape = new Path2D.Double();
      shape.moveTo(mark.x()[0], mark.y()[0]);
      for (int i = 1; i < mark.x().length; i++) {
        shape.lineTo(mark.x()[i], mark.y()[i]);
      }
      pen.setColor(new Color(mark.rgb()));
      pen.fill(shape);
    }
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
    return bytes.toByteArray();
  }
}
