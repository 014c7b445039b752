package org.vsrlkh.harness.solve.par;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.vsrlkh.io.InputException;

/** LKH without an argument reads its parameter file's name, and wrappers pipe it in. */
public final class StandardInput {
  private static final String NAME = "standard input";
  private static final int MOST_CHARACTERS = 4096;
  private static final long PATIENCE_MILLIS = 2000;

  private StandardInput() {}

  /** Returns the first line that is not blank, without waiting for the stream to end. */
  public static Optional<Path> parameterFile(InputStream in, PrintWriter err) {
    // Some consoles, such as an IDE's, look like a pipe; their user must learn what is awaited.
    Timer reminder = new Timer(true);
    reminder.schedule(
        new TimerTask() {
          @Override
          public void run() {
            err.println("vsrlkh: waiting for a parameter file's name on " + NAME + "; see --help");
          }
        },
        PATIENCE_MILLIS);
    try {
      String name = firstLine(in);
      return name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (IOException closed) {
      return Optional.empty();
    } finally {
      reminder.cancel();
    }
  }

  private static String firstLine(InputStream in) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    StringBuilder line = new StringBuilder();
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      if ((c == '\n' || c == '\r') && !line.toString().isBlank()) {
        break;
      }
      // PowerShell puts a byte-order mark before what it pipes.
      line.append(c == 0xFEFF ? ' ' : (char) c);
      if (line.length() > MOST_CHARACTERS || c == 0) {
        throw new InputException(NAME, "expected the name of a parameter file");
      }
    }
    return line.toString().strip();
  }
}
