package org.vsrlkh.io;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A cursor over a text's words and lines. It knows where it is, and allocates nothing a number. */
final class Tokens implements AutoCloseable {
  private static final int MAX_LENGTH = 1 << 16;
  private static final int MAX_WARNINGS = 20;
  private static final int END = -1;
  private static final char NO_BREAK_SPACE = 0xA0;

  private final String file;
  private final TextDecoder decoder;
  private final char[] block = new char[TextDecoder.BLOCK];
  private final char[] word = new char[MAX_LENGTH];
  private final List<String> warnings = new ArrayList<>();
  private int position;
  private int limit;
  private int wordLength;
  private int line = 1;
  private String extraSpaces = "";

  Tokens(String file, InputStream in) {
    this.file = file;
    this.decoder = new TextDecoder(file, in);
  }

  /** Lets further characters part words from now on, as spaces do. */
  void treatAsSpace(String characters) {
    extraSpaces = characters;
  }

  /** Returns the next few thousand characters without passing them. */
  String preview() {
    return peek() == END ? "" : new String(block, position, limit - position);
  }

  /** Moves to the next word, on any line; false at the end of the text. */
  boolean hasWord() {
    while (!hasWordOnLine()) {
      if (peek() == END) {
        return false;
      }
      position++;
      line++;
    }
    return true;
  }

  /** Moves to the next word of this line; false at the end of the line. */
  boolean hasWordOnLine() {
    int c = peek();
    while (c != '\n' && c != END && isSpace(c)) {
      position++;
      c = peek();
    }
    return c != '\n' && c != END;
  }

  /** Moves to the next word, past comment lines; false if it is a keyword or there is none. */
  boolean hasData() {
    while (hasWord() && peek() == '#') {
      restOfLine();
    }
    return peek() != END && !Character.isLetter(peek());
  }

  /** Passes the word at the cursor and returns its value, or NaN if it is no number. */
  double numberOrNaN() {
    wordLength = 0;
    for (int c = peek(); !isSpace(c); c = peek()) {
      keep(c);
    }
    return Decimals.parse(word, wordLength);
  }

  /** Passes the word at the cursor, which must be a number; {@code what} names it in an error. */
  double number(String what) {
    double value = numberOrNaN();
    if (Double.isNaN(value)) {
      throw notANumber(what);
    }
    return value;
  }

  InputException notANumber(String what) {
    String fix = lastWord().contains(",") ? "; use decimal points, and spaces between numbers" : "";
    return error(what + " must be a finite number, not " + InputException.quote(lastWord()) + fix);
  }

  /** Passes a city's id, or the -1 that ends a list. */
  long idOrEnd() {
    double value = numberOrNaN();
    if (value != -1 && !Decimals.isId(value)) {
      throw error(
          "a city's id must be a whole number of at most 15 digits, not "
              + InputException.quote(lastWord()));
    }
    return (long) value;
  }

  /** Passes a keyword and returns it in capitals. */
  String keyword() {
    wordLength = 0;
    for (int c = peek(); !isSpace(c) && c != ':' && c != '='; c = peek()) {
      keep(c);
    }
    return lastWord().toUpperCase(Locale.ROOT);
  }

  /** Passes a colon or an equals sign if one is next on this line. */
  boolean skipColon() {
    boolean found = hasWordOnLine() && (peek() == ':' || peek() == '=');
    position += found ? 1 : 0;
    return found;
  }

  /** Passes the rest of this line, up to its end, and returns it as it is. */
  String restOfLine() {
    wordLength = 0;
    for (int c = peek(); c != '\n' && c != END; c = peek()) {
      keep(c == NO_BREAK_SPACE ? ' ' : c);
    }
    return lastWord();
  }

  /** Moves from the end of a line to the start of the next; false if there is none. */
  boolean nextLine() {
    if (peek() == END) {
      return false;
    }
    position++;
    line++;
    return true;
  }

  String lastWord() {
    return new String(word, 0, wordLength);
  }

  int line() {
    return line;
  }

  InputException error(String reason) {
    return error(line, reason);
  }

  InputException error(int atLine, String reason) {
    return new InputException(file, atLine, reason);
  }

  void warn(int atLine, String reason) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(InputException.locate(file, atLine, reason));
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    decoder.close();
  }

  private void keep(int c) {
    if (wordLength == MAX_LENGTH) {
      throw error("a word or a line of text is over the limit of " + MAX_LENGTH + " characters");
    }
    word[wordLength++] = (char) c;
    position++;
  }

  private int peek() {
    while (position == limit) {
      int count = decoder.read(block);
      if (count < 0) {
        return END;
      }
      position = 0;
      limit = count;
    }
    return block[position];
  }

  private boolean isSpace(int c) {
    return c <= ' '
        || (!extraSpaces.isEmpty() && extraSpaces.indexOf(c) >= 0)
        || (c >= NO_BREAK_SPACE && Character.isSpaceChar(c));
  }
}
