package org.vsrlkh.harness.experiment.report.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Consumer;

/** Anything that a report shows as an image, in each {@link ImageFormat}. */
public interface Picture {
  /** The width in points, which fits the column of LaTeX's two-column article unscaled. */
  int COLUMN = 228;

  /**
   * A picture that is ready to paint.
   *
   * @param width its width in points
   * @param height its height in points
   * @param painter paints it on a white ground, with the origin at the top left
   */
  record Layout(int width, int height, Consumer<Graphics2D> painter) {}

  /** Returns what it shows. */
  String title();

  /** Returns what a reader must know of it. */
  List<String> notes();

  /** Lays it out. This needs fonts. */
  Layout layout();
}
