package org.vsrlkh.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.io.InputException;

/** Words the faults of one file, or of one instance in it, and collects its warnings. */
public class Messages {
  private static final int MAX_WARNINGS = 20;
  private static final int MAX_QUOTED = 60;

  private final String file;
  private final int ownLine;
  private final List<String> warnings = new ArrayList<>();

  /** Speaks of a whole file if {@code ownLine} is 0, and else of the instance on that line. */
  public Messages(String file, int ownLine) {
    this.file = file;
    this.ownLine = ownLine;
  }

  /** Quotes a piece of a file, short and without characters that would drive a terminal. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? "it ends too early or is damaged" : reason;
  }

  public String file() {
    return file;
  }

  /** Line 0 stands for the file, or the instance, as a whole. */
  public InputException error(int atLine, String reason) {
    return new InputException(file, atLine > 0 ? atLine : ownLine, reason);
  }

  public void warn(int atLine, String reason) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(String.valueOf(error(atLine, reason).getMessage()));
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
