package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.Styler.ChartTheme;

/**
 * A value for each pair of two settings: the higher, the darker, in colour as in grey.
 *
 * @param title what it shows
 * @param notes what a reader must know of it
 * @param flag a few words that must travel with the image, or empty
 * @param xTitle what the columns are
 * @param yTitle what the rows are
 * @param valueTitle the quantity and its unit
 * @param columns the names from left to right
 * @param rows the names from bottom to top
 * @param tiles the values, at least one; a pair without a tile stays blank
 */
public record HeatMap(
    String title,
    List<String> notes,
    String flag,
    String xTitle,
    String yTitle,
    String valueTitle,
    List<String> columns,
    List<String> rows,
    List<Tile> tiles)
    implements Picture {
  private static final Color[] SHADES = {new Color(0xEAF2FA), new Color(0x08407F)};
  private static final int LEAST_HEIGHT = 90;
  private static final int LEAST_ROW_HEIGHT = 12;
  private static final double WIDEST_ROW_NAME = 60;

  /**
   * One value.
   *
   * @param column the index of its column
   * @param row the index of its row
   * @param value its value
   * @param text the value as it is written on the tile
   */
  public record Tile(int column, int row, double value, String text) {}

  @Override
  public Layout layout() {
    Lettering text = Drawing.TEXT;
    List<String> head =
        text.wrap(valueTitle + "; darker is higher" + (flag.isEmpty() ? "" : ". " + flag), COLUMN);
    List<String> names = rows.stream().map(name -> text.shorten(name, WIDEST_ROW_NAME)).toList();
    // XChart gives each tile a whole number of points.
    int room = COLUMN - 6 - (int) (text.lineHeight() + text.widest(names));
    int width = room < columns.size() ? room : room - room % columns.size();
    int rowHeight = Math.max(LEAST_ROW_HEIGHT, LEAST_HEIGHT / rows.size());
    double top = Math.ceil(3 + head.size() * text.lineHeight());
    Rectangle2D box =
        new Rectangle2D.Double(COLUMN - 1 - room, top, width, rowHeight * rows.size());
    Ruler ruler = Ruler.of(columns, xTitle, width);
    return new Layout(
        COLUMN,
        (int) (box.getMaxY() + ruler.height()) + 2,
        page -> {
          text.writeLines(page, head, COLUMN / 2.0, 1);
          String side = text.shorten(yTitle, box.getHeight());
          text.writeUpwards(page, side, text.lineHeight() / 2, box.getCenterY(), Lettering.MIDDLE);
          for (int i = 0; i < names.size(); i++) {
            text.write(page, names.get(i), box.getX() - 2.5, level(box, i), Lettering.END);
          }
          paintTiles(page, box);
          ruler.paint(page, column -> across(box, column), box.getCenterX(), box.getMaxY());
        });
  }

  private void paintTiles(Graphics2D page, Rectangle2D box) {
    DoubleSummaryStatistics range = tiles.stream().mapToDouble(Tile::value).summaryStatistics();
    double spread = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    // Without a theme, this chart's styler is left empty.
    HeatMapChart plot =
        new HeatMapChart((int) box.getWidth(), (int) box.getHeight(), ChartTheme.XChart);
    plot.getStyler().setRangeColors(SHADES).setMin(0).setMax(1).setShowValue(false);
    plot.addSeries(
        "tiles",
        IntStream.range(0, columns.size()).boxed().toList(),
        IntStream.range(0, rows.size()).boxed().toList(),
        tiles.stream()
            .map(t -> new Number[] {t.column(), t.row(), (t.value() - range.getMin()) / spread})
            .toList());
    Pens.plot(page, plot, box);
    Pens.hairline(page, Color.BLACK, box);
    double widest = Drawing.TEXT.widest(tiles.stream().map(Tile::text).toList());
    Lettering figures =
        new Lettering(7 * Math.min(1, box.getWidth() / columns.size() / (widest + 2)));
    for (Tile tile : tiles) {
      Color ink = tile.value() - range.getMin() > 0.55 * spread ? Color.WHITE : Color.BLACK;
      double x = across(box, tile.column());
      figures.write(page, tile.text(), x, level(box, tile.row()), Lettering.MIDDLE, ink);
    }
  }

  private double across(Rectangle2D box, double column) {
    return box.getX() + (column + 0.5) * box.getWidth() / columns.size();
  }

  private double level(Rectangle2D box, int row) {
    return box.getMaxY() - (row + 0.5) * box.getHeight() / rows.size();
  }
}
