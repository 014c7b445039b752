package org.vsrlkh.harness.solve.plot;

import java.util.List;
import java.util.Locale;

/** Draws a tour as SVG. */
final class Svg {
  private Svg() {}

  static String draw(Outline tour, List<Mark> marks) {
    StringBuilder line = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    for (int i = 0; i < tour.x().length; i++) {
      String point = hundredths(tour.x()[i]) + "," + hundredths(tour.y()[i]);
      line.append(point).append(' ');
      if (i < tour.dots()) {
        dots.append('M').append(point).append("h0");
      }
    }
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d">
        <rect width="%1$d" height="%2$d" fill="white"/>
        <%9$s fill="none" stroke="#%3$06x" stroke-width="%4$.3f" stroke-linejoin="round" \
        points="%5$s"/>
        <path stroke="#%6$06x" stroke-width="%7$.3f" stroke-linecap="round" d="%8$s"/>
        %10$s</svg>
        """,
        tour.width(),
        tour.height(),
        Outline.LINE_RGB,
        tour.lineWidth(),
        line,
        Outline.DOT_RGB,
        tour.dotWidth(),
        dots,
        tour.closed() ? "polygon" : "polyline",
        polygons(marks));
  }

  private static StringBuilder polygons(List<Mark> marks) {
    StringBuilder text = new StringBuilder();
    for (Mark mark : marks) {
      text.append(String.format(Locale.ROOT, "<path fill=\"#%06x\" d=\"M", mark.rgb()));
      for (int i = 0; i < mark.x().length; i++) {
        text.append(hundredths(mark.x()[i])).append(',').append(hundredths(mark.y()[i]));
        text.append(' ');
      }
      text.append("Z\"/>\n");
    }
    return text;
  }

  private static double hundredths(double value) {
    return Math.rint(100 * value) / 100;
  }
}
