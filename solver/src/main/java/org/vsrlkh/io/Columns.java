package org.vsrlkh.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.vsrlkh.problem.Metric;

/**
 * What the columns of a point list hold, counted from 0.
 *
 * @param metric the plane, space or the globe
 * @param axes the columns of the coordinates, in the metric's order
 * @param id the column of the ids, or -1
 * @param name the column of the names, or -1
 * @param width the cells in a full row
 */
record Columns(Metric metric, List<Integer> axes, int id, int name, int width) {
  private static final Set<String> X = Set.of("x", "easting");
  private static final Set<String> Y = Set.of("y", "northing");
  private static final Set<String> Z = Set.of("z");
  private static final Set<String> LATITUDE = Set.of("lat", "latitude");
  private static final Set<String> LONGITUDE = Set.of("lon", "lng", "long", "longitude");
  private static final Set<String> ID =
      Set.of("id", "node", "nodeid", "cityid", "index", "no", "nr", "number");
  private static final Set<String> NAME = Set.of("name", "label", "city", "place", "cityname");

  /** Reads a header that names the coordinates; empty if the cells are no such header. */
  static Optional<Columns> named(Tokens source, int line, List<String> cells) {
    List<String> names = cells.stream().map(Columns::bareName).toList();
    boolean flat = find(names, X) >= 0 && find(names, Y) >= 0;
    boolean globe = find(names, LATITUDE) >= 0 && find(names, LONGITUDE) >= 0;
    if (!flat && !globe) {
      return Optional.empty();
    }
    List<Set<String>> roles = List.of(LATITUDE, LONGITUDE);
    Metric metric = Metric.GEOM;
    if (flat) {
      metric = find(names, Z) >= 0 ? Metric.EUC_3D : Metric.EUC_2D;
      roles = List.of(X, Y, Z).subList(0, metric.dimensions());
    }
    List<Integer> axes = new ArrayList<>();
    for (Set<String> role : roles) {
      if ((flat && globe) || names.stream().filter(role::contains).count() > 1) {
        throw source.error(
            line, "the columns are ambiguous: the header names more than one set of coordinates");
      }
      axes.add(find(names, role));
    }
    return Optional.of(new Columns(metric, axes, find(names, ID), find(names, NAME), cells.size()));
  }

  /** Takes the columns from a first row of data: x and y, perhaps after an id or a name. */
  static Columns guessed(Tokens source, int line, List<String> cells) {
    List<Integer> numbers = new ArrayList<>();
    int name = -1;
    for (int column = 0; column < cells.size(); column++) {
      if (CellNumbers.isNumber(cells.get(column))) {
        numbers.add(column);
      } else if (name < 0 && !cells.get(column).isEmpty()) {
        name = column;
      }
    }
    if (numbers.size() > 3) {
      throw ambiguous(source, line, "a row has " + numbers.size() + " numbers");
    }
    int id = numbers.size() == 3 ? numbers.remove(0) : -1;
    return new Columns(Metric.EUC_2D, numbers, id, name, cells.size());
  }

  static InputException ambiguous(Tokens source, int line, String why) {
    return source.error(
        line,
        "the columns are ambiguous: "
            + why
            + "; add a header that names them, such as id,x,y or x,y,z or name,lat,lon");
  }

  /** Says, for the user to check, where the coordinates were found. */
  String describe() {
    String columns = String.join(", ", axes.stream().map(axis -> "" + (axis + 1)).toList());
    return switch (metric) {
      case GEOM -> "latitude, longitude in columns " + columns + "; lengths are in metres";
      case EUC_3D -> "x, y, z in columns " + columns;
      default -> "x, y in columns " + columns;
    };
  }

  /** Reduces "X_Coord (km)" to "x". */
  private static String bareName(String cell) {
    return cell.toLowerCase(Locale.ROOT)
        .replaceAll("[(\\[].*|[^\\p{L}\\d]", "")
        .replaceAll("coord(inate)?|pos(ition)?|deg(rees)?", "");
  }

  private static int find(List<String> names, Set<String> role) {
    for (int column = 0; column < names.size(); column++) {
      if (role.contains(names.get(column))) {
        return column;
      }
    }
    return -1;
  }
}
