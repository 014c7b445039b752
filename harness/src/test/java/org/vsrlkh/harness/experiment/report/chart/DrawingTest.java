package org.vsrlkh.harness.experiment.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.vsrlkh.harness.experiment.report.chart.Chart.Axis;
import org.vsrlkh.harness.experiment.report.chart.Chart.Curve;
import org.vsrlkh.harness.experiment.report.chart.Chart.Point;

class DrawingTest {
  @Test
  void aPdfIsOneColumnWideAndItsTextIsEmbeddedText() throws IOException {
    byte[] pdf = ImageFormat.PDF.draw(chart(curve("ε = 0.4 (default)", Style.spare(0), 3)));

    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(Picture.COLUMN);
      assertThat(new PDFTextStripper().getText(document)).contains("ε = 0.4 (default)", "2.5");
    }
    assertThat(new String(pdf, UTF_8)).contains("/FontFile2");
  }

  @Test
  void anyLabelCanBeDrawn() throws IOException {
    Chart chart =
        chart(
            curve("中 \uD83D\uDE00 \u0007 אב \uD800", Style.spare(0), 1),
            curve("x".repeat(500), Style.spare(1), 0),
            curve("<b>\\input{y}) Tj", Style.spare(2), 2));

    assertThat(new String(ImageFormat.SVG.draw(chart), UTF_8)).doesNotContain("<b>");
    try (PDDocument document = Loader.loadPDF(ImageFormat.PDF.draw(chart))) {
      assertThat(new PDFTextStripper().getText(document)).contains("<b>\\input{y}) Tj", "x…x");
    }
  }

  @Test
  void thePapersCurvesGetAPanelOnlyWhereTheyWouldSqueezeOurs() {
    Curve ours = curve("ours", Style.spare(0), 1);
    Style quoted = Style.spare(0).quoted();

    assertThat(Panel.of(chart(ours, curve("paper", quoted, 1.2)))).hasSize(1);
    assertThat(Panel.of(chart(ours, curve("paper", quoted, 0.01)))).hasSize(1);
    assertThat(Panel.of(chart(ours, curve("paper", quoted, 9))))
        .extracting(panel -> panel.y().high())
        .containsExactly(1.0, 10.0);
  }

  @Test
  void aHeatMapIsDarkerWhereItIsHigherAndBlankWhereItHasNoTile() throws IOException {
    List<HeatMap.Tile> tiles =
        List.of(new HeatMap.Tile(0, 0, 0.01, ""), new HeatMap.Tile(2, 0, 0.03, ""));
    HeatMap map =
        new HeatMap(
            "", List.of(), "", "x", "y", "Gap", List.of("1", "2", "3"), List.of("a"), tiles);

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(ImageFormat.PNG.draw(map)));

    IntUnaryOperator red =
        sixth ->
            new Color(image.getRGB(sixth * image.getWidth() / 6, image.getHeight() / 2)).getRed();
    assertThat(red.applyAsInt(3)).isEqualTo(255);
    assertThat(red.applyAsInt(1)).isBetween(200, 250);
    assertThat(red.applyAsInt(5)).isLessThan(50);
  }

  @Test
  void ticksAreRound() {
    assertThat(Scale.linear(new double[] {0.0137, 0.0731}).labels())
        .containsExactly("0", "0.02", "0.04", "0.06", "0.08");
    assertThat(Scale.linear(new double[] {0}).labels()).startsWith("0").endsWith("1");
    assertThat(Scale.logarithmic(new double[] {0, 0.031, 0.4}).labels())
        .containsExactly("0", "0.02", "0.05", "0.1", "0.2", "0.5");
    assertThat(Scale.logarithmic(new double[] {7e4, 3e8}).labels())
        .containsExactly("100000", "1M", "10M", "100M");
  }

  private static Curve curve(String label, Style style, double top) {
    return new Curve(label, style, List.of(new Point(0, 0), new Point(1, top)));
  }

  private static Chart chart(Curve... curves) {
    Axis axis = new Axis("Axis", "axis", false);
    return new Chart("Title", List.of(), "", axis, axis, List.of("a", "b"), List.of(curves));
  }
}
