package org.vsrlkh.harness.experiment.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Sets text of one size. XChart turns its own text into outlines, which nobody can search or copy,
 * so all text is set here, in the Liberation Sans that comes with PDFBox.
 */
final class Lettering {
  static final double START = 0;
  static final double MIDDLE = 0.5;
  static final double END = 1;

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Font FACE = load();

  /** The height of a digit, as a share of the font's size. */
  private static final double DIGIT_HEIGHT = 0.7;

  private final Font own;
  private final Font system;

  Lettering(double size) {
    own = FACE.deriveFont((float) size);
    system = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size);
  }

  static InputStream fontFile() {
    return Objects.requireNonNull(
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
  }

  double lineHeight() {
    return 1.25 * own.getSize2D();
  }

  double width(String text) {
    String shown = printable(text);
    return fontFor(shown).getStringBounds(shown, EXACT).getWidth();
  }

  double widest(List<String> texts) {
    return texts.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** Writes a line whose middle is at height y, with this share of its width left of x. */
  void write(Graphics2D page, String text, double x, double y, double anchor) {
    write(page, text, x, y, anchor, Color.BLACK);
  }

  void write(Graphics2D page, String text, double x, double y, double anchor, Color ink) {
    String shown = printable(text);
    if (shown.isBlank()) {
      return;
    }
    double left = x - anchor * width(text);
    double baseline = y + DIGIT_HEIGHT * own.getSize2D() / 2;
    page.setColor(ink);
    // An SVG file embeds no font, and a viewer's own would be wider or narrower.
    if (fontFor(shown).equals(own) && !(page instanceof VectorGraphics2D)) {
      page.setFont(own);
      page.drawString(shown, (float) left, (float) baseline);
    } else {
      page.fill(
          new TextLayout(shown, fontFor(shown), EXACT)
              .getOutline(AffineTransform.getTranslateInstance(left, baseline)));
    }
  }

  /** Writes a line that reads upwards, with this share of its length below y. */
  void writeUpwards(Graphics2D page, String text, double x, double y, double anchor) {
    AffineTransform upright = page.getTransform();
    page.translate(x, y);
    page.rotate(-Math.PI / 2);
    write(page, text, 0, 0, anchor);
    page.setTransform(upright);
  }

  /** Cuts from the middle, since long names tend to differ at their ends. */
  String shorten(String text, double room) {
    int[] letters = text.codePoints().toArray();
    String cut = text;
    for (int half = Math.min(letters.length / 2, 60); half > 0 && width(cut) > room; half--) {
      cut = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    }
    return cut;
  }

  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isBlank() ? new String[0] : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(shorten(word, room));
      }
    }
    return lines;
  }

  /** Writes lines downwards from the top, and returns the height below the last. */
  double writeLines(Graphics2D page, List<String> lines, double x, double top) {
    for (int i = 0; i < lines.size(); i++) {
      write(page, lines.get(i), x, top + (i + 0.5) * lineHeight(), MIDDLE);
    }
    return top + lines.size() * lineHeight();
  }

  private Font fontFor(String text) {
    return own.canDisplayUpTo(text) < 0 ? own : system;
  }

  /** A character that no font has becomes its code, as in the LaTeX tables. */
  private String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ")
        .codePoints()
        .mapToObj(
            c ->
                Character.isDefined(c) && (own.canDisplay(c) || system.canDisplay(c))
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "[U+%04X]", c))
        .collect(Collectors.joining());
  }

  private static Font load() {
    try (InputStream file = fontFile()) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("cannot load the charts' font", e);
    }
  }
}
