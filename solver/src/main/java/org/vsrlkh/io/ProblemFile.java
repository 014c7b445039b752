package org.vsrlkh.io;

import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.vsrlkh.problem.Problem;

/**
 * A problem with what its file says besides: ids, names, where to draw the cities, and the scale.
 * The file is in TSPLIB's format or is a list of points, which is told from its content. Cities are
 * numbered from 0 in the order of their ids. Every fault of a file is an {@link InputException}.
 */
public final class ProblemFile {
  private final Problem problem;
  private final Cities cities;
  private final List<String> cityNames;
  private final double scale;
  private final String interpretation;
  private final List<String> warnings;

  ProblemFile(
      Problem problem,
      Cities cities,
      List<String> cityNames,
      double scale,
      String interpretation,
      List<String> warnings) {
    this.problem = problem;
    this.cities = cities;
    this.cityNames = List.copyOf(cityNames);
    this.scale = scale;
    this.interpretation = interpretation;
    this.warnings = warnings;
  }

  /** Reads a file. TSPLIB's format is taken as it is; a point list gets a scale chosen for it. */
  public static ProblemFile read(Path file) {
    return read(file, OptionalDouble.empty());
  }

  /** Reads a file; a scale multiplies its coordinates or weights before distances are rounded. */
  public static ProblemFile read(Path file, OptionalDouble scale) {
    return read(file.toString(), TextFile.open(file), scale);
  }

  /** Reads a stream and closes it; {@code name} stands for it in messages. */
  public static ProblemFile read(String name, InputStream in, OptionalDouble scale) {
    try (Tokens source = new Tokens(name, in)) {
      if (!(scale.orElse(1) > 0 && Double.isFinite(scale.orElse(1)))) {
        throw source.error(0, "the scale must be a number above 0");
      }
      return TsplibReader.recognises(source.preview())
          ? new TsplibReader(source, scale).read(baseName(name))
          : new PointListReader(source, scale).read(baseName(name));
    }
  }

  /** Wraps a problem made in code, with the ids 1 to n, so that its tours can be written. */
  public static ProblemFile of(Problem problem) {
    return new ProblemFile(problem, Cities.numbered(problem.size()), List.of(), 1, "", List.of());
  }

  /** Writes a problem in TSPLIB's format, with the ids 1 to n. */
  public static void write(Path file, Problem problem) {
    TextFile.write(file, TsplibWriter.text(problem));
  }

  /** Returns the text that {@link #write} writes. */
  public static String text(Problem problem) {
    return TsplibWriter.text(problem);
  }

  /** Returns a path's last part without {@code .gz} and its extension: a name for an instance. */
  public static String baseName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz") && name.length() > ".gz".length()) {
      name = name.substring(0, name.length() - ".gz".length());
    }
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns the problem, whose distances are the file's times the {@link #scale}, rounded. */
  public Problem problem() {
    return problem;
  }

  /** Returns the id by which the file, and its tours, know a city. */
  public long id(int city) {
    return cities.ids()[city];
  }

  /** Returns each city's name if the file is a point list with names; otherwise nothing. */
  public List<String> cityNames() {
    return cityNames;
  }

  /** Returns the factor by which the file's coordinates or weights were multiplied. */
  public double scale() {
    return scale;
  }

  /** Converts a length of the {@link #problem} back to the file's units. */
  public BigDecimal inFileUnits(long length) {
    BigDecimal exact = BigDecimal.valueOf(length);
    return scale == 1
        ? exact
        : exact.divide(BigDecimal.valueOf(scale), MathContext.DECIMAL64).stripTrailingZeros();
  }

  /** Tells whether the cities have places: all do but those of a matrix with no display data. */
  public boolean isDrawable() {
    return cities.axes().length > 0 || problem.metric().dimensions() > 0;
  }

  /** Returns where to draw a city: axis 0 points east, axis 1 north. See {@link #isDrawable}. */
  public double display(int city, int axis) {
    if (cities.axes().length > 0) {
      return cities.axes()[axis][city];
    }
    return Scaling.isOnGlobe(problem.metric())
        ? Math.toDegrees(problem.radians(city, 1 - axis))
        : problem.coordinate(city, axis) / scale;
  }

  /** Says how a point list's columns were understood; empty for TSPLIB's format. */
  public String interpretation() {
    return interpretation;
  }

  /** Returns what the user should hear although the file was read, as {@code file:line: text}. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the city that has an id, or a negative number. */
  int city(long id) {
    return Cities.find(cities.ids(), id);
  }
}
