package org.vsrlkh.harness.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.PdfboxGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.VectorGraphicsEncoder.VectorGraphicsFormat;

/** The files that a chart is drawn into. Text is drawn as outlines, so they need no fonts. */
public enum ImageFormat {
  PNG,
  SVG,
  PDF;

  private static final double PIXELS_PER_POINT = 2;

  /** Tells whether this Java can draw text, which takes native libraries and a font. */
  public static boolean canDraw() {
    if (System.getProperty("java.awt.headless") == null) {
      // A stale DISPLAY, as after ssh, must not matter.
      System.setProperty("java.awt.headless", "true");
    }
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      TextLayout text = new TextLayout("0", font, new FontRenderContext(null, true, true));
      return !text.getOutline(null).getBounds2D().isEmpty();
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
      return false;
    }
  }

  /** Loads the fonts and the encoders, which takes longer than drawing with them. */
  public static void warmUp() {
    if (canDraw()) {
      Chart.Axis axis = new Chart.Axis("", "", false);
      Chart.Curve curve = new Chart.Curve("0", Style.spare(0), List.of(new Chart.Point(0, 1)));
      for (ImageFormat format : values()) {
        format.draw(new Chart("", List.of(), "", axis, axis, List.of("0"), List.of(curve)));
      }
    }
  }

  /** Returns the file name's ending, with its dot. */
  public String suffix() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Draws a chart. */
  public byte[] draw(Chart chart) {
    var drawing = Drawing.of(chart);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      switch (this) {
        case PNG -> {
          BufferedImage image =
              new BufferedImage(
                  (int) (PIXELS_PER_POINT * drawing.getWidth()),
                  (int) (PIXELS_PER_POINT * drawing.getHeight()),
                  BufferedImage.TYPE_3BYTE_BGR);
          Graphics2D graphics = image.createGraphics();
          graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
          drawing.paint(graphics, drawing.getWidth(), drawing.getHeight());
          graphics.dispose();
          try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
          }
        }
        case SVG -> {
          VectorGraphicsEncoder.saveVectorGraphic(drawing, bytes, VectorGraphicsFormat.SVG);
          return SvgCoordinates.rounded(bytes.toString(UTF_8)).getBytes(UTF_8);
        }
        case PDF -> PdfboxGraphicsEncoder.savePdfboxGraphics(drawing, bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
