package org.vsrlkh.harness.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** The store cannot be written, so that further runs would be wasted. */
public final class StoreException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;

  /** Reports a failure to write a file. */
  public StoreException(Path file, IOException cause) {
    super(
        "cannot write "
            + file
            + ": "
            + reason(cause)
            + ". Finished runs are safe; mend this and run the same command again.",
        cause);
  }

  /** Passes on the message of another process. */
  public StoreException(String message) {
    super(message, new IOException(message));
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is not a folder";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? e.toString() : reason;
  }
}
