package org.vsrlkh.harness.solve.plot;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Draws a tour as PDF. */
final class Pdf {
  private static final int ROUND = 1;

  private Pdf() {}

  static byte[] draw(Outline tour, List<Mark> marks) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(tour.width(), tour.height()));
      document.addPage(page);
      try (PDPageContentStream pen = new PDPageContentStream(document, page)) {
        paint(pen, tour);
        for (Mark mark : marks) {
          pen.setNonStrokingColor(new Color(mark.rgb()));
          trace(pen, mark.x(), mark.y());
          pen.fill();
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  private static void trace(PDPageContentStream pen, double[] x, double[] y) throws IOException {
    pen.moveTo((float) x[0], (float) y[0]);
    for (int i = 1; i < x.length; i++) {
      pen.lineTo((float) x[i], (float) y[i]);
    }
  }

  private static void paint(PDPageContentStream pen, Outline tour) throws IOException {
    pen.transform(new Matrix(1, 0, 0, -1, 0, tour.height()));
    pen.setLineCapStyle(ROUND);
    pen.setLineJoinStyle(ROUND);
    pen.setStrokingColor(new Color(Outline.LINE_RGB));
    pen.setLineWidth(tour.lineWidth());
    trace(pen, tour.x(), tour.y());
    if (tour.closed()) {
      pen.closePath();
    }
    pen.stroke();
    pen.setStrokingColor(new Color(Outline.DOT_RGB));
    pen.setLineWidth(tour.dotWidth());
    for (int i = 0; i < tour.dots(); i++) {
      pen.moveTo((float) tour.x()[i], (float) tour.y()[i]);
      pen.lineTo((float) tour.x()[i], (float) tour.y()[i]);
      pen.stroke();
    }
  }
}
