package org.vsrlkh.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.table.TableLines.Line;
import org.vsrlkh.io.text.Tokens;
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
  private static final Set<String> LATITUDE =
      words("lat latitude latitud latitudine breite breitengrad широта 纬度 緯度 위도");
  private static final Set<String> LONGITUDE =
      words("lon lng long longitude longitud longitudine länge längengrad долгота 经度 経度 경도");
  private static final Set<String> ID =
      Set.of("id", "node", "nodeid", "cityid", "index", "no", "nr", "number");
  private static final Set<String> NAME =
      words("name label city place cityname город название 名称 城市");

  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Reads a header that names the coordinates; empty if the cells are no such header. */
  static Optional<Columns> named(Tokens source, Line header, Separator separator) {
    List<String> cells = titles(header, separator);
    int line = header.number();
    List<String> names = new ArrayList<>(cells.stream().map(Columns::bareName).toList());
    boolean flat = find(names, X) >= 0 && find(names, Y) >= 0;
    for (Set<String> role : flat ? List.of(NAME) : List.of(LATITUDE, LONGITUDE, NAME)) {
      nameByWord(cells, names, role);
    }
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

  /** Returns a header's cells. NumPy writes its header as a comment. */
  static List<String> titles(Line header, Separator separator) {
    return separator.split(header.text().replaceFirst("^ *# +", ""));
  }

  /** Takes the columns from a first row of data: x and y, perhaps after an id or a name. */
  static Columns guessed(Tokens source, int line, List<String> cells, boolean mayHaveIds) {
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
      throw source.error(
          line,
          "the columns are ambiguous: a row has "
              + numbers.size()
              + " numbers; for points, add a header that names them, such as id,x,y; or use"
              + " --as matrix for distances, or --as batch for an instance a line");
    }
    if (numbers.size() == 3 && !mayHaveIds) {
      return new Columns(Metric.EUC_3D, numbers, -1, name, cells.size());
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

  /** Returns these columns as the user says that they are to be read. */
  Columns readAs(Tokens source, ReadAs as) {
    if (as == ReadAs.PLANE && metric == Metric.GEOM) {
      return new Columns(Metric.EUC_2D, List.of(axes.get(1), axes.get(0)), id, name, width);
    }
    if (!as.isDegrees() || metric == Metric.GEOM) {
      return this;
    }
    if (axes.size() > 2) {
      throw source.error(0, "--as " + as + " takes two coordinates, but the header names three");
    }
    List<Integer> order = as == ReadAs.LATLON ? axes : List.of(axes.get(1), axes.get(0));
    return new Columns(Metric.GEOM, order, id, name, width);
  }

  /** Returns titles for a table that has none. */
  List<String> defaultTitles() {
    List<String> axisTitles =
        metric == Metric.GEOM ? List.of("lat", "lon") : List.of("x", "y", "z");
    List<String> titles = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String other = column == id ? "id" : column == name ? "name" : "column" + (column + 1);
      titles.add(axes.contains(column) ? axisTitles.get(axes.indexOf(column)) : other);
    }
    return titles;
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

  /** If no title is a role's name, finds those with it as a word: stop_lat, pickupLatitude. */
  private static void nameByWord(List<String> cells, List<String> names, Set<String> role) {
    if (find(names, role) >= 0 || cells.size() < 2) {
      return;
    }
    for (int column = 0; column < cells.size(); column++) {
      String known = names.get(column);
      if (Stream.of(X, Y, LATITUDE, LONGITUDE, ID).anyMatch(other -> other.contains(known))) {
        continue;
      }
      for (String word : WORD_BREAK.split(cells.get(column), -1)) {
        String whole = word.toLowerCase(Locale.ROOT);
        String lower =
            Stream.of("latitude", "longitude").filter(whole::endsWith).findAny().orElse(whole);
        // A "city code" or a "place id" is no name, and a "long name" no longitude.
        boolean misleads = role.equals(NAME) ? !lower.equals("name") : known.contains("name");
        if (role.contains(lower) && !misleads) {
          names.set(column, lower);
        }
      }
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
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
