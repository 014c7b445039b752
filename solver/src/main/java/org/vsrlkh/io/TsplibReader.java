package org.vsrlkh.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Reads a problem in TSPLIB's format (Reinelt, 1995). */
final class TsplibReader {
  private static final String COORDINATES = "NODE_COORD_SECTION";
  private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  private static final String DISPLAY = "DISPLAY_DATA_SECTION";
  private static final String FIXED = "FIXED_EDGES_SECTION";
  private static final List<String> SECTIONS = List.of(COORDINATES, WEIGHTS, DISPLAY, FIXED);

  private static final Pattern TELLTALE =
      Pattern.compile(
          "(?im)^\\h*(EDGE_WEIGHT_|[A-Z_]+_SECTION\\h*:?\\h*$|TOUR_SECTION|DIMENSION[\\h:=]+\\d+\\h*$)");

  private record FixedEdge(int line, long from, long to) {}

  private final Tokens source;
  private final OptionalDouble scale;
  private final TsplibHeader header;
  private final Set<String> sectionsRead = new HashSet<>();
  private final List<FixedEdge> fixed = new ArrayList<>();
  private @Nullable CityRows coordinates;
  private @Nullable CityRows display;
  private int @Nullable [] weights;

  TsplibReader(Tokens source, OptionalDouble scale) {
    this.source = source;
    this.scale = scale;
    this.header = new TsplibHeader(source);
  }

  /** Tells TSPLIB's format from a point list by the keywords that begin its lines. */
  static boolean recognises(String start) {
    return TELLTALE.matcher(start).find();
  }

  ProblemFile read(String fallbackName) {
    readParts();
    String name = header.name(fallbackName);
    if (weights != null) {
      return matrixProblem(name, weights);
    }
    Metric metric =
        header
            .metric()
            .orElseThrow(() -> source.error(0, "EDGE_WEIGHT_TYPE is missing; EUC_2D is the usual"));
    if (metric == Metric.EXPLICIT || coordinates == null) {
      throw source.error(0, (metric == Metric.EXPLICIT ? WEIGHTS : COORDINATES) + " is missing");
    }
    if (coordinates.dimensions() != metric.dimensions()) {
      throw source.error(
          coordinates.line(0), metric + " needs " + metric.dimensions() + " coordinates a city");
    }
    Cities cities = counted(coordinates);
    Scaling.checkRounding(source, metric, cities, scale);
    Problem problem = Scaling.problem(source, name, metric, cities, scale.orElse(1));
    return file(
        problem,
        display == null ? cities.idsOnly() : new Cities(cities.ids(), counted(display).axes()));
  }

  private void readParts() {
    while (true) {
      if (source.hasData()) {
        throw source.error(
            "expected a keyword such as "
                + COORDINATES
                + ", not "
                + InputException.quote(source.restOfLine()));
      }
      if (!source.hasWord()) {
        return;
      }
      String key = source.keyword();
      boolean colon = source.skipColon();
      if (key.equals("EOF")) {
        if (source.hasWord()) {
          source.warn(source.line(), "the text after EOF is ignored");
        }
        return;
      } else if (SECTIONS.contains(key)) {
        readSection(key);
      } else if (TsplibHeader.isKey(key) || (colon && !key.endsWith("_SECTION"))) {
        header.read(key);
      } else {
        throw source.error(
            InputException.quote(key)
                + " is not a keyword of a symmetric TSP"
                + Spelling.hint(key, SECTIONS));
      }
    }
  }

  private void readSection(String key) {
    if (!sectionsRead.add(key)) {
      throw source.error(key + " is given twice");
    }
    switch (key) {
      case COORDINATES -> coordinates = readCities(key);
      case DISPLAY -> display = readCities(key);
      case WEIGHTS -> weights = readWeights();
      default -> readFixedEdges();
    }
  }

  private CityRows readCities(String section) {
    CityRows rows = null;
    double[] values = new double[3];
    int sectionLine = source.line();
    while (source.hasData()) {
      long id = source.idOrEnd();
      if (id < 0 && !source.hasWordOnLine()) {
        break;
      }
      int count = 0;
      while (count < values.length && source.hasWordOnLine()) {
        values[count++] = source.number("a coordinate");
      }
      if (rows == null) {
        int stated =
            section.equals(DISPLAY) ? 0 : header.metric().map(Metric::dimensions).orElse(0);
        rows = new CityRows(source, stated > 0 ? stated : Math.max(2, count));
      }
      if (id < 0 || count != rows.dimensions() || source.hasWordOnLine()) {
        throw source.error(
            "expected an id of 0 or more and " + rows.dimensions() + " coordinates on the line");
      }
      if (rows.count() == header.dimension().orElse(-1)) {
        throw source.error(section + " has more rows than DIMENSION " + rows.count());
      }
      rows.add(source.line(), id, values);
    }
    if (rows == null) {
      throw source.error(sectionLine, section + " must be followed by rows of id, x and y");
    }
    return rows;
  }

  private int[] readWeights() {
    if (header.dimension().isEmpty() || header.layout().isEmpty()) {
      throw source.error("DIMENSION and EDGE_WEIGHT_FORMAT must come before " + WEIGHTS);
    }
    int size = header.dimension().getAsInt();
    if (size > Problem.MAX_MATRIX_CITIES) {
      throw source.error(
          "DIMENSION " + size + " is over the limit of " + Problem.MAX_MATRIX_CITIES + " a matrix");
    }
    return new MatrixSection(source, header.layout().get(), size, scale).read();
  }

  private void readFixedEdges() {
    while (source.hasData()) {
      long from = source.idOrEnd();
      if (from < 0) {
        return;
      }
      long to = source.hasData() ? source.idOrEnd() : -1;
      if (to < 0 || fixed.size() == header.dimension().orElse(Problem.MAX_CITIES)) {
        throw source.error(to < 0 ? "a fixed edge needs two cities" : "too many fixed edges");
      }
      fixed.add(new FixedEdge(source.line(), from, to));
    }
  }

  private ProblemFile matrixProblem(String name, int[] triangle) {
    if (header.metric().orElse(Metric.EXPLICIT) != Metric.EXPLICIT) {
      throw source.error(0, WEIGHTS + " needs EDGE_WEIGHT_TYPE: EXPLICIT");
    }
    int size = header.dimension().orElseThrow();
    CityRows drawn = display == null ? coordinates : display;
    return file(
        Problem.ofLowerTriangle(name, size, triangle),
        drawn == null ? Cities.numbered(size) : counted(drawn));
  }

  private Cities counted(CityRows rows) {
    int size = header.dimension().orElse(coordinates == null ? 0 : coordinates.count());
    if (rows.count() != size) {
      throw source.error(
          rows.line(rows.count() - 1),
          "the section ends after " + rows.count() + " rows, but DIMENSION is " + size);
    }
    return rows.sorted();
  }

  private ProblemFile file(Problem problem, Cities cities) {
    List<Edge> edges = new ArrayList<>();
    for (FixedEdge edge : fixed) {
      int from = Cities.find(cities.ids(), edge.from());
      int to = Cities.find(cities.ids(), edge.to());
      if (from < 0 || to < 0) {
        throw source.error(
            edge.line(), "no city has the id " + (from < 0 ? edge.from() : edge.to()));
      }
      edges.add(new Edge(from, to));
    }
    Problem complete;
    try {
      complete = problem.withFixedEdges(edges);
    } catch (IllegalArgumentException e) {
      throw source.error(fixed.get(0).line(), FIXED + ": " + e.getMessage());
    }
    return new ProblemFile(complete, cities, List.of(), scale.orElse(1), "", source.warnings());
  }
}
