package org.vsrlkh.harness.solve.plot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;

/** A picture of a tour as SVG, PNG or PDF. It has no text, so it needs no fonts. */
public final class TourPlot {
  private enum Format {
    SVG,
    PNG,
    PDF
  }

  private final Path target;
  private final ProblemFile file;
  private final Format format;

  /**
   * Plans a plot, in the format that the file's name ends with.
   *
   * @throws InputException if there is no such format, or the cities have no places
   */
  public TourPlot(Path target, ProblemFile file) {
    this.target = target;
    this.file = file;
    this.format = formatOf(target.toString());
    if (!file.isDrawable()) {
      throw new InputException(
          target.toString(), "cannot plot a matrix that has no DISPLAY_DATA_SECTION");
    }
  }

  /** Draws the tour into the file; {@code hasStart} if the user chose its first city. */
  public void write(int[] tour, boolean hasStart) {
    Outline outline = Outline.of(file, tour);
    List<Mark> marks = Mark.of(outline, file.problem(), tour, hasStart);
    try {
      Files.write(
          target,
          switch (format) {
            case SVG -> Svg.draw(outline, marks).getBytes(StandardCharsets.UTF_8);
            case PNG -> Png.draw(outline, marks);
            case PDF -> Pdf.draw(outline, marks);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(target + ": cannot write the plot: " + e.getMessage(), e);
    } catch (LinkageError e) {
      throw new UncheckedIOException(
          target + ": this Java cannot draw images; install a full JDK, or plot to .svg",
          new IOException(e));
    }
  }

  private static Format formatOf(String name) {
    for (Format format : Format.values()) {
      if (name.toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new InputException(name, "a plot's name must end with .svg, .png or .pdf");
  }
}
