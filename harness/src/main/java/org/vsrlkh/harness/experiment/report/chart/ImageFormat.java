package org.vsrlkh.harness.experiment.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The files that a picture is drawn into. */
public enum ImageFormat {
  PNG,
  SVG,
  PDF;

  private static final int PIXELS_PER_POINT = 5;

  /** Tells whether this Java can draw text, which takes native libraries and a font. */
  public static boolean canDraw() {
    if (System.getProperty("java.awt.headless") == null) {
      // A stale DISPLAY, as after ssh, must not matter.
      System.setProperty("java.awt.headless", "true");
    }
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      TextLayout text = new TextLayout("0", font, new FontRenderContext(null, true, true));
      return !text.getOutline(null).getBounds2D().isEmpty() && Drawing.TEXT.width("0") > 0;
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
    return draw((Picture) chart);
  }

  /** Draws any picture. */
  public byte[] draw(Picture picture) {
    Picture.Layout layout = picture.layout();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      switch (this) {
        case PNG -> writePng(layout, bytes);
        case SVG -> writeSvg(layout, bytes);
        case PDF -> PdfPage.write(layout, bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static void paint(Picture.Layout layout, Graphics2D page) {
    page.setColor(Color.WHITE);
    page.fillRect(0, 0, layout.width(), layout.height());
    layout.painter().accept(page);
    page.dispose();
  }

  private static void writePng(Picture.Layout layout, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * layout.width(),
            PIXELS_PER_POINT * layout.height(),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D page = image.createGraphics();
    page.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    page.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    page.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    paint(layout, page);
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static void writeSvg(Picture.Layout layout, OutputStream out) throws IOException {
    VectorGraphics2D page = new VectorGraphics2D();
    paint(layout, page);
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(page.getCommands(), new PageSize(layout.width(), layout.height()))
        .writeTo(svg);
    out.write(SvgCoordinates.rounded(svg.toString(UTF_8)).getBytes(UTF_8));
  }
}
