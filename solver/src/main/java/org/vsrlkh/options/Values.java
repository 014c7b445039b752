package org.vsrlkh.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** Parsers for parameter values. Each failure's message says what was expected. */
final class Values {
  private Values() {}

  static Function<String, Long> whole(long low, long high) {
    String expected =
        low == Long.MIN_VALUE
            ? "a whole number"
            : high == Long.MAX_VALUE
                ? "a whole number of at least " + low
                : "a whole number from " + low + " to " + high;
    return text -> {
      try {
        long value = new BigDecimal(text.replace("_", "")).longValueExact();
        if (value >= low && value <= high) {
          return value;
        }
      } catch (NumberFormatException | ArithmeticException e) {
        throw new IllegalArgumentException(expected, e);
      }
      throw new IllegalArgumentException(expected);
    };
  }

  static Function<String, Integer> count(int low, int high) {
    return whole(low, high).andThen(Long::intValue);
  }

  static Function<String, Double> real(double low, double high) {
    String expected = "a number from " + plain(low) + " to " + plain(high);
    return text -> {
      try {
        double value = new BigDecimal(text).doubleValue();
        if (value >= low && value <= high) {
          return value;
        }
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(expected, e);
      }
      throw new IllegalArgumentException(expected);
    };
  }

  static Boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw new IllegalArgumentException("true or false");
    };
  }

  static Variant variant(String text) {
    return Variant.named(text).orElseThrow(() -> oneOf(Variant.values()));
  }

  static <E extends Enum<E>> Function<String, E> choice(E[] choices) {
    return text -> {
      for (E choice : choices) {
        if (choice.name().equalsIgnoreCase(text.replace('-', '_'))) {
          return choice;
        }
      }
      throw oneOf(choices);
    };
  }

  /** Writes a value so that it parses back to itself, with no exponent or trailing zeros. */
  static String plain(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  private static IllegalArgumentException oneOf(Object[] choices) {
    return new IllegalArgumentException("one of " + Arrays.toString(choices));
  }
}
