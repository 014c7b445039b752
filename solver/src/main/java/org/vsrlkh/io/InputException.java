package org.vsrlkh.io;

/** A fault in what a user gave. Its message reads {@code file:line: reason} and needs no trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  /** Reports a fault on a line, counted from 1; line 0 stands for the file as a whole. */
  public InputException(String file, int line, String reason) {
    super(locate(file, line, reason));
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** Reports a fault of a whole file, or of a name or an option given in its place. */
  public InputException(String file, String reason) {
    this(file, 0, reason);
  }

  /** Returns the file, as the user named it. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from 1, or 0 if no single line is at fault. */
  public int line() {
    return line;
  }

  /** Returns the cause, without the file and the line. */
  public String reason() {
    return reason;
  }

  private static String locate(String file, int line, String reason) {
    return (file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ") + reason;
  }
}
