package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vsrlkh.harness.experiment.report.chart.Scale.Tick;

/** The labels and the title under a horizontal axis. */
final class Ruler {
  private static final double SMALLEST_NAME = 5;
  private static final double LONGEST_NAME = 60;
  private static final double GAP = 3;

  private final List<Tick> ticks;
  private final List<String> title;
  private final Lettering letters;
  private final boolean upwards;

  private Ruler(List<Tick> ticks, String title, Lettering letters, boolean upwards) {
    this.ticks = ticks;
    this.title = Drawing.TEXT.wrap(title, 0.75 * Picture.COLUMN);
    this.letters = letters;
    this.upwards = upwards;
  }

  static Ruler of(Scale scale, String title) {
    return new Ruler(scale.ticks(), title, Drawing.TEXT, false);
  }

  /** Turns the names if they would touch, and of very many shows every n-th, up to the last. */
  static Ruler of(List<String> names, String title, double width) {
    double room = width / names.size();
    boolean upwards = Drawing.TEXT.widest(names) + GAP > room;
    int stride = (int) Math.ceil(0.95 * SMALLEST_NAME / room);
    Lettering letters =
        upwards ? new Lettering(Math.max(SMALLEST_NAME, Math.min(6.5, room - 0.5))) : Drawing.TEXT;
    List<Tick> ticks =
        IntStream.range(0, names.size())
            .filter(i -> (names.size() - 1 - i) % stride == 0)
            .mapToObj(
                i -> new Tick(i, letters.shorten(names.get(i), upwards ? LONGEST_NAME : room)))
            .toList();
    return new Ruler(ticks, title, letters, upwards);
  }

  List<Tick> ticks() {
    return ticks;
  }

  double height() {
    return GAP + labelHeight() + 1 + title.size() * Drawing.TEXT.lineHeight();
  }

  void paint(Graphics2D page, DoubleUnaryOperator across, double middle, double top) {
    for (Tick tick : ticks) {
      double x = across.applyAsDouble(tick.value());
      if (upwards) {
        letters.writeUpwards(page, tick.label(), x, top + GAP, Lettering.END);
      } else {
        double inside = Math.min(x, Picture.COLUMN - letters.width(tick.label()) / 2 - 0.5);
        letters.write(page, tick.label(), inside, top + GAP + labelHeight() / 2, Lettering.MIDDLE);
      }
    }
    Drawing.TEXT.writeLines(page, title, middle, top + GAP + labelHeight() + 1);
  }

  private double labelHeight() {
    return upwards
        ? letters.widest(ticks.stream().map(Tick::label).toList()) + 1
        : letters.lineHeight();
  }
}
