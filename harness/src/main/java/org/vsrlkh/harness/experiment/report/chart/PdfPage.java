package org.vsrlkh.harness.experiment.report.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A picture as a PDF page of its own size, with the glyphs that it uses embedded. */
final class PdfPage {
  private PdfPage() {}

  static void write(Picture.Layout layout, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = Lettering.fontFile();
        OneFont text = new OneFont(PDType0Font.load(document, fontFile))) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, layout.width(), layout.height());
      graphics.setFontTextDrawer(text);
      ImageFormat.paint(layout, graphics);
      PDPage page = new PDPage(new PDRectangle(layout.width(), layout.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // Object streams would make it a PDF 1.6, which pdflatex warns of.
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static final class OneFont extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont embedded;

    OneFont(PDFont embedded) {
      this.embedded = embedded;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
      return embedded;
    }
  }
}
