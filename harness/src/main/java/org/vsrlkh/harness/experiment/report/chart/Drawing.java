package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.vsrlkh.harness.experiment.report.chart.Chart.Curve;
import org.vsrlkh.harness.experiment.report.chart.Chart.Phase;
import org.vsrlkh.harness.experiment.report.chart.Chart.Point;

/** Lays a chart out for one column of a paper: flag, phases, panels, axis, legend. In points. */
final class Drawing {
  static final Lettering TEXT = new Lettering(7);
  private static final Lettering SMALL = new Lettering(5.5);
  private static final int RIGHT = Picture.COLUMN - 2;
  private static final int LANE = 8;
  private static final int GAP = 4;
  private static final double WIDEST_LANE_NAME = 40;
  private static final Color CAPPED = new Color(0xEEEEEE);

  private final Chart chart;
  private final List<Panel> panels;
  private final List<Curve> lanes;
  private final List<String> flag;
  private final List<String> yTitle;
  private final Scale x;
  private final int left;
  private final Ruler ruler;
  private final Legend legend;

  private Drawing(Chart chart) {
    this.chart = chart;
    panels = Panel.of(chart);
    lanes = chart.curves().stream().filter(curve -> !curve.phases().isEmpty()).toList();
    flag = TEXT.wrap(chart.flag(), Picture.COLUMN - GAP);
    yTitle = TEXT.wrap(chart.y().title(), panelsHeight());
    double labels = panels.stream().mapToDouble(p -> TEXT.widest(p.y().labels())).max().orElse(0);
    double laneNames = SMALL.widest(lanes.stream().map(Drawing::laneName).toList());
    left = GAP + 1 + (int) Math.max(yTitle.size() * TEXT.lineHeight() + 1 + labels, laneNames);
    List<String> names =
        chart.categories().stream().map(n -> chart.capped().contains(n) ? n + "*" : n).toList();
    if (names.isEmpty()) {
      x =
          Scale.of(
              chart.x().logarithmic(),
              chart.curves().stream()
                  .flatMap(curve -> curve.points().stream())
                  .mapToDouble(Point::x)
                  .toArray());
      ruler = Ruler.of(x, chart.x().title());
    } else {
      x = new Scale(-0.5, names.size() - 0.5, false, List.of());
      String key = chart.capped().isEmpty() ? "" : " (* shaded: capped runs)";
      ruler = Ruler.of(names, chart.x().title() + key, RIGHT - left);
    }
    legend = new Legend(chart.curves());
  }

  static Picture.Layout of(Chart chart) {
    Drawing drawing = new Drawing(chart);
    double height =
        drawing.top() + drawing.panelsHeight() + drawing.ruler.height() + drawing.legend.height();
    return new Picture.Layout(Picture.COLUMN, (int) height + 2, drawing::paint);
  }

  private void paint(Graphics2D page) {
    double level = TEXT.writeLines(page, flag, Picture.COLUMN / 2.0, 1) + 1;
    for (Curve curve : lanes) {
      paintLane(page, curve, level);
      level += LANE;
    }
    for (int i = 0; i < yTitle.size(); i++) {
      double middle = top() + panelsHeight() / 2.0;
      TEXT.writeUpwards(
          page, yTitle.get(i), (i + 0.5) * TEXT.lineHeight(), middle, Lettering.MIDDLE);
    }
    level = top();
    for (Panel panel : panels) {
      Rectangle2D box = new Rectangle2D.Double(left, level, RIGHT - left, panel.height());
      paintGround(page, box, panel.equals(panels.get(0)));
      panel.paint(page, box, this::across, chart.categories().isEmpty());
      level += panel.height() + GAP;
    }
    ruler.paint(page, this::across, (left + RIGHT) / 2.0, level - GAP);
    legend.paint(page, level - GAP + ruler.height());
  }

  private void paintGround(Graphics2D page, Rectangle2D box, boolean ours) {
    List<String> names = chart.categories();
    page.setColor(CAPPED);
    for (int i = 0; ours && i < names.size(); i++) {
      int first = i;
      while (i < names.size() && chart.capped().contains(names.get(i))) {
        i++;
      }
      if (i > first) {
        double from = across(first - 0.5);
        page.fill(
            new Rectangle2D.Double(from, box.getY(), across(i - 0.5) - from, box.getHeight()));
      }
    }
    for (Scale.Tick tick : ruler.ticks()) {
      double at = across(tick.value());
      if (names.isEmpty()) {
        Panel.gridLine(page, new Line2D.Double(at, box.getY(), at, box.getMaxY()));
      }
      Pens.hairline(
          page, Color.BLACK, new Line2D.Double(at, box.getMaxY(), at, box.getMaxY() + 1.5));
    }
  }

  /** A bar as long as the run, with a stroke at each change and letters where they fit. */
  private void paintLane(Graphics2D page, Curve curve, double top) {
    double middle = top + LANE / 2.0;
    SMALL.write(page, laneName(curve), left - 2.5, middle, Lettering.END);
    for (Phase phase : curve.phases()) {
      double from = across(phase.from());
      Rectangle2D bar = new Rectangle2D.Double(from, top + 1, across(phase.to()) - from, LANE - 2);
      page.setColor(new Color(0x38 << 24 | curve.style().rgb(), true));
      page.fill(bar);
      Pens.hairline(page, Color.BLACK, bar);
      if (SMALL.width(phase.letter()) < bar.getWidth()) {
        SMALL.write(page, phase.letter(), bar.getCenterX(), middle, Lettering.MIDDLE);
      }
    }
  }

  private static String laneName(Curve curve) {
    return SMALL.shorten(curve.legend(), WIDEST_LANE_NAME);
  }

  private double across(double value) {
    double margin = chart.categories().isEmpty() ? Panel.MARGIN : 0;
    return left + margin + x.place(value) * (RIGHT - left - 2 * margin);
  }

  private double top() {
    return Math.ceil(3 + flag.size() * TEXT.lineHeight() + lanes.size() * LANE);
  }

  private int panelsHeight() {
    return panels.stream().mapToInt(panel -> panel.height() + GAP).sum() - GAP;
  }
}
