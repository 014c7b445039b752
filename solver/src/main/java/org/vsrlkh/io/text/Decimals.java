package org.vsrlkh.io.text;

import java.math.BigDecimal;

/** Decimal numbers, read quickly and exactly, and written without regard to the locale. */
public final class Decimals {
  private static final char UNICODE_MINUS = 0x2212;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  public static double parse(String text) {
    return parse(text.toCharArray(), text.length());
  }

  /** Returns the value of the first {@code length} characters; NaN unless it is a finite number. */
  public static double parse(char[] text, int length) {
    boolean negative = length > 0 && (text[0] == '-' || text[0] == UNICODE_MINUS);
    int start = negative || (length > 0 && text[0] == '+') ? 1 : 0;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    int end = start;
    for (; end < length; end++) {
      char c = text[end];
      if (c >= '0' && c <= '9') {
        mantissa = mantissa * 10 + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (end < length && !isExponent(text, end, length))) {
      return Double.NaN;
    }
    // Both operands are exact, so the quotient is the correctly rounded value.
    double value =
        end == length && digits <= EXACT_DIGITS
            ? (double) mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point]
            : Double.parseDouble(new String(text, start, length - start));
    if (Double.isInfinite(value)) {
      return Double.NaN;
    }
    return negative ? 0.0 - value : value;
  }

  /** Tells whether a value can be a city's id: whole, not negative, and exact as a double. */
  public static boolean isId(double value) {
    return value >= 0 && value < 1e15 && value == Math.rint(value);
  }

  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static boolean isExponent(char[] text, int from, int length) {
    int next = from + 1;
    if (next < length && (text[next] == '+' || text[next] == '-')) {
      next++;
    }
    boolean valid = (text[from] == 'e' || text[from] == 'E') && next < length;
    for (; next < length; next++) {
      valid &= text[next] >= '0' && text[next] <= '9';
    }
    return valid;
  }
}
