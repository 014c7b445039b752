package org.vsrlkh.io.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vsrlkh.io.text.Decimals;

/** One instance a line, as neural solvers keep them: {@code x1 y1 x2 y2 … output t1 t2 … t1}. */
public final class LineFormat {
  static final String OUTPUT = "output";

  /** Fewer bare numbers on a line are more likely the columns of one city. */
  private static final int FEWEST_BARE_NUMBERS = 10;

  private LineFormat() {}

  /** Tells the format from the start of a file. */
  public static boolean recognises(String start) {
    List<String[]> lines = new ArrayList<>();
    boolean mayHaveTours = start.toLowerCase(Locale.ROOT).contains(OUTPUT);
    for (String line : start.split("\n", -1)) {
      if (!line.isBlank() && !line.stripLeading().startsWith("#")) {
        if (mayHaveTours && hasTour(line.strip().split("[\\h,;]+", -1))) {
          return true;
        }
        lines.add(lines.size() < 2 ? line.strip().split("\\h+", -1) : new String[0]);
      }
    }
    return !lines.isEmpty() && isBareInstance(lines, start.strip().indexOf('\n') < 0);
  }

  /** Returns the marks besides spaces that part the words of a file that starts like this. */
  static String separators(String start) {
    int at = start.toLowerCase(Locale.ROOT).indexOf(OUTPUT) + OUTPUT.length();
    boolean found = at >= OUTPUT.length() && at < start.length();
    return found && ",;".indexOf(start.charAt(at)) >= 0 ? start.substring(at, at + 1) : "";
  }

  /** Returns an instance's line. Its numbers read back exactly. */
  public static String line(double[] numbers, int[] tour) {
    StringBuilder line = new StringBuilder();
    for (double number : numbers) {
      line.append(Decimals.plain(number)).append(' ');
    }
    line.append(OUTPUT);
    for (int city : tour) {
      line.append(' ').append(city + 1);
    }
    return line.append(' ').append(tour[0] + 1).append('\n').toString();
  }

  private static boolean hasTour(String[] words) {
    int numbers = 0;
    for (int at = 0; at + 1 < words.length; at++) {
      if (words[at].equalsIgnoreCase(OUTPUT)) {
        return numbers >= 4 && Decimals.isId(Decimals.parse(words[at + 1]));
      }
      numbers += Double.isNaN(Decimals.parse(words[at])) ? 0 : 1;
    }
    return false;
  }

  /** A matrix starts with its diagonal, a triangle's rows shrink, and a table has few columns. */
  private static boolean isBareInstance(List<String[]> lines, boolean mayBeCut) {
    String[] words = lines.get(0);
    double first = Decimals.parse(words[0]);
    for (int at = 0; at + 1 < words.length; at++) {
      if (Double.isNaN(Decimals.parse(words[at])) && !words[at].equalsIgnoreCase(OUTPUT)) {
        return false;
      }
    }
    return words.length >= FEWEST_BARE_NUMBERS
        && first != Math.rint(first)
        && (mayBeCut || words.length % 2 == 0)
        && (lines.size() < 2 || lines.get(1).length != words.length - 1)
        && !(lines.size() == words.length && isSymmetricCorner(words, lines.get(1)));
  }

  private static boolean isSymmetricCorner(String[] first, String[] second) {
    return first[1].equals(second[0]) || (second.length > 1 && first[0].equals(second[1]));
  }
}
