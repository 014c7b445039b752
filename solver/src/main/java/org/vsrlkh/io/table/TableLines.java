package org.vsrlkh.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.io.text.Tokens;

/** The lines of a table that are not blank. The first are held, to tell its layout from. */
final class TableLines {
  static final int SAMPLE_LINES = 100;

  /** Room for a row of the largest matrix. */
  private static final int MAX_LENGTH = 1 << 20;

  /** A line that is not blank, and its number in the file. */
  record Line(int number, String text) {
    boolean isComment() {
      return text.stripLeading().startsWith("#");
    }
  }

  private final Tokens source;
  private final List<Line> sample = new ArrayList<>();
  private int position;

  TableLines(Tokens source) {
    this.source = source;
    for (Line line = read(); line != null; line = sample.size() < SAMPLE_LINES ? read() : null) {
      sample.add(line);
    }
  }

  List<Line> sample() {
    return sample;
  }

  /** Makes {@link #next} start at a place in the sample. */
  void startAt(int place) {
    position = place;
  }

  @Nullable Line next() {
    return position < sample.size() ? sample.get(position++) : read();
  }

  private @Nullable Line read() {
    do {
      int number = source.line();
      String text = source.restOfLine(MAX_LENGTH);
      // A quoted cell may hold line breaks.
      while (endsInQuotedCell(text)) {
        if (source.line() - number > SAMPLE_LINES || !source.nextLine()) {
          throw source.error(number, "a quotation mark is never closed");
        }
        text += " " + source.restOfLine(MAX_LENGTH);
      }
      // Text pasted from Markdown comes between fences.
      if (!text.isBlank() && !text.startsWith("```")) {
        return new Line(number, text);
      }
    } while (source.nextLine());
    return null;
  }

  private static boolean endsInQuotedCell(String text) {
    boolean quoted = false;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      quoted = !quoted && (at == 0 || ",;|\t\"".indexOf(text.charAt(at - 1)) >= 0);
    }
    return quoted;
  }
}
