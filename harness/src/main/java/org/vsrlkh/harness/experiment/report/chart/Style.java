package org.vsrlkh.harness.experiment.report.chart;

import org.vsrlkh.options.Variant;

/**
 * The look of a curve. The colours are Okabe and Ito's and Paul Tol's, which colour-blind readers
 * can tell apart, and the markers and lines do the same in grey print.
 *
 * @param rgb its colour
 * @param marker its marker
 * @param line its line; dashed is kept for the paper's figures
 */
public record Style(int rgb, Mark marker, Line line) {
  private static final int[] SPARE_COLOURS = {
    0x44AA99, 0xAA4499, 0x999933, 0x6699CC, 0x882255, 0x117733, 0x888888
  };

  private static final Mark[] SPARE_MARKS = {
    Mark.TRIANGLE_UP, Mark.SQUARE, Mark.TRIANGLE_DOWN, Mark.CROSS, Mark.PLUS, Mark.TRAPEZOID
  };
  private static final Line[] SPARE_LINES = {Line.DOTTED, Line.DASH_DOTTED, Line.SOLID};

  /** The shapes of markers. */
  public enum Mark {
    NONE,
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE_UP,
    TRIANGLE_DOWN,
    CROSS,
    PLUS,
    TRAPEZOID
  }

  /** The patterns of lines. */
  public enum Line {
    SOLID,
    DOTTED,
    DASHED,
    DASH_DOTTED
  }

  /** Returns the look that a variant has in every chart of every experiment. */
  public static Style of(Variant variant) {
    return switch (variant) {
      case LKH -> new Style(0x000000, Mark.CIRCLE, Line.SOLID);
      case FIXQ -> new Style(0xE69F00, Mark.SQUARE, Line.DOTTED);
      case Q -> new Style(0x56B4E9, Mark.TRIANGLE_UP, Line.DASH_DOTTED);
      case SARSA -> new Style(0x009E73, Mark.TRIANGLE_DOWN, Line.DOTTED);
      case MC -> new Style(0xCC79A7, Mark.CROSS, Line.DASH_DOTTED);
      case TD -> new Style(0x0072B2, Mark.PLUS, Line.SOLID);
      case VSR -> new Style(0xD55E00, Mark.DIAMOND, Line.SOLID);
      case HYBRID -> new Style(0x332288, Mark.TRAPEZOID, Line.DASH_DOTTED);
      case AUTO -> new Style(0x004488, Mark.DIAMOND, Line.SOLID);
    };
  }

  /** Returns the look of an experiment's n-th variant of its own; the first 42 all differ. */
  public static Style spare(int n) {
    Line line = SPARE_LINES[(n + n / SPARE_MARKS.length) % SPARE_LINES.length];
    return new Style(
        SPARE_COLOURS[n % SPARE_COLOURS.length], SPARE_MARKS[n % SPARE_MARKS.length], line);
  }

  /** Returns the look of the paper's curve for the same variant. */
  public Style quoted() {
    return new Style(rgb, marker, Line.DASHED);
  }

  boolean isQuoted() {
    return line == Line.DASHED;
  }
}
