package org.vsrlkh.harness.solve.par;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.vsrlkh.io.InputException;

/**
 * A line of a parameter file.
 *
 * @param file the parameter file
 * @param line the line's number
 * @param key the keyword, in capitals
 * @param value all that follows it
 */
record Setting(Path file, int line, String key, String value) {
  /**
   * Parts a line at its first equals sign, colon or space. Regular expressions are slow to load.
   */
  static Setting parse(Path file, int line, String raw) {
    char[] letters = raw.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] == '\t' || Character.isSpaceChar(letters[i]) ? ' ' : letters[i];
    }
    String text = new String(letters).strip();
    int keyEnd = firstOf(" =:", text);
    String value = text.substring(keyEnd).strip();
    if (value.startsWith("=") || value.startsWith(":")) {
      value = value.substring(1).strip();
    }
    return new Setting(file, line, text.substring(0, keyEnd).toUpperCase(Locale.ROOT), value);
  }

  /** Returns the value's first word, without quotation marks. */
  String word() {
    return unquoted(value.substring(0, firstOf(" #", value)));
  }

  /** Returns the words after the first, such as {@code SYMMETRIC}, without a comment. */
  String suffix() {
    return value.substring(firstOf(" #", value), firstOf("#", value)).strip();
  }

  /** Returns the value as a file's name, which may have spaces. */
  Path path() {
    int comment = value.indexOf(" # ");
    String name = unquoted(comment < 0 ? value : value.substring(0, comment).strip());
    if (name.isEmpty()) {
      throw error(key + " needs a file's name");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw error(key + " is no valid path: " + e.getReason());
    }
  }

  /** Reads YES or NO, or any start of them. */
  boolean flag() {
    String word = word().toUpperCase(Locale.ROOT);
    if (word.isEmpty() || !("YES".startsWith(word) || "NO".startsWith(word))) {
      throw mustBe("YES or NO");
    }
    return word.startsWith("Y");
  }

  BigDecimal number() {
    try {
      return new BigDecimal(word());
    } catch (NumberFormatException e) {
      throw mustBe("a number");
    }
  }

  double numberOrNaN() {
    try {
      return new BigDecimal(word()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Reads a number of seconds; LKH's own default, the largest double, becomes decades. */
  double seconds() {
    if (number().signum() < 0) {
      throw mustBe("0 or more seconds");
    }
    return Math.min(number().doubleValue(), 1e8);
  }

  /** Reads a whole number; one beyond the range of an int becomes the largest int. */
  int count(int least) {
    double number = number().doubleValue();
    if (number < least || number != Math.rint(number)) {
      throw mustBe("a whole number of at least " + least);
    }
    return (int) number;
  }

  InputException mustBe(String expected) {
    return error(key + " must be " + expected + ", not '" + value + "'");
  }

  InputException error(String reason) {
    return new InputException(file.toString(), line, reason);
  }

  String warning(String reason) {
    return file + ":" + line + ": " + reason;
  }

  /** Returns the place of the first of some marks in a text, or else its length. */
  private static int firstOf(String marks, String text) {
    int place = 0;
    while (place < text.length() && marks.indexOf(text.charAt(place)) < 0) {
      place++;
    }
    return place;
  }

  private static String unquoted(String text) {
    boolean isQuoted =
        text.length() > 1 && firstOf("\"'", text) == 0 && text.endsWith(text.substring(0, 1));
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }
}
