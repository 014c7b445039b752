package org.vsrlkh.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** The {@code KEY : value} lines of a TSPLIB problem. Each is checked on its own line. */
final class TsplibHeader {
  private static final List<String> KEYS =
      List.of(
          "NAME",
          "TYPE",
          "COMMENT",
          "DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE");

  private final Tokens source;
  private final Map<String, String> values = new HashMap<>();
  private OptionalInt dimension = OptionalInt.empty();
  private Optional<Metric> metric = Optional.empty();
  private Optional<MatrixLayout> layout = Optional.empty();

  TsplibHeader(Tokens source) {
    this.source = source;
  }

  static boolean isKey(String key) {
    return KEYS.contains(key);
  }

  /** Reads the value of the key that the cursor has just passed. */
  void read(String key) {
    String value = source.restOfLine().strip();
    if (!isKey(key)) {
      source.warn(
          source.line(),
          "the unknown key "
              + InputException.quote(key)
              + " is ignored"
              + Spelling.hint(key, KEYS));
      return;
    }
    // Remarks may follow a value, as in "TYPE: TSP (M.~Hofmeister)".
    String word = firstWord(value).toUpperCase(Locale.ROOT);
    String earlier = values.putIfAbsent(key, key.equals("NAME") ? value : word);
    if (earlier != null && !earlier.equals(word) && !key.equals("COMMENT") && !key.equals("NAME")) {
      throw source.error(key + " is given twice, with different values");
    }
    switch (key) {
      case "TYPE" -> checkType(word);
      case "DIMENSION" -> dimension = OptionalInt.of(parseDimension(word));
      case "EDGE_WEIGHT_TYPE" -> metric = Optional.of(oneOf(key, word, Metric.values()));
      case "EDGE_WEIGHT_FORMAT" -> {
        if (!word.equals("FUNCTION")) {
          layout = Optional.of(oneOf(key, word, MatrixLayout.values()));
        }
      }
      default -> {}
    }
  }

  String name(String fallback) {
    String name = values.getOrDefault("NAME", "");
    return name.isEmpty() ? fallback : name;
  }

  OptionalInt dimension() {
    return dimension;
  }

  Optional<Metric> metric() {
    return metric;
  }

  Optional<MatrixLayout> layout() {
    return layout;
  }

  private static String firstWord(String value) {
    int end = 0;
    while (end < value.length() && value.charAt(end) > ' ' && value.charAt(end) != '(') {
      end++;
    }
    return value.substring(0, end);
  }

  private void checkType(String type) {
    if (type.equals("TOUR")) {
      throw source.error("this is a tour (TYPE: TOUR), not a problem");
    }
    if (!type.equals("TSP") && !type.equals("STSP")) {
      throw source.error(
          "TYPE " + InputException.quote(type) + " cannot be solved, only the symmetric TSP");
    }
  }

  private int parseDimension(String word) {
    double value = Decimals.parse(word);
    if (value > Problem.MAX_CITIES) {
      throw source.error(
          "DIMENSION " + word + " is over the limit of " + Problem.MAX_CITIES + " cities");
    }
    if (!Decimals.isId(value) || value < 1) {
      throw source.error(
          "DIMENSION must be a whole number of at least 1, not " + InputException.quote(word));
    }
    return (int) value;
  }

  private <T extends Enum<T>> T oneOf(String key, String word, T[] choices) {
    for (T choice : choices) {
      if (choice.name().equals(word)) {
        return choice;
      }
    }
    throw source.error(
        key + " " + InputException.quote(word) + " is not one of " + Arrays.toString(choices));
  }
}
