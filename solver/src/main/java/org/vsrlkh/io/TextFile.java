package org.vsrlkh.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Text as people save it: gzipped or not; UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark; bytes that are not UTF-8 read as Windows-1252; any line ends, which all become {@code \n}.
 * Every failure is an {@link InputException}.
 */
public final class TextFile {
  /** The most characters that {@link #read} returns. Problems and tours are streamed instead. */
  public static final int MAX_CHARACTERS = 16 << 20;

  private TextFile() {}

  /** Reads a whole file. */
  public static String read(Path file) {
    return read(file.toString(), open(file));
  }

  /** Reads a whole stream and closes it; {@code name} stands for it in messages. */
  public static String read(String name, InputStream in) {
    try (TextDecoder decoder = new TextDecoder(name, in)) {
      StringBuilder text = new StringBuilder();
      char[] block = new char[TextDecoder.BLOCK];
      for (int count = decoder.read(block); count >= 0; count = decoder.read(block)) {
        text.append(block, 0, count);
        if (text.length() > MAX_CHARACTERS) {
          throw new InputException(name, "the file is over the limit of 16 MiB for its kind");
        }
      }
      return text.toString();
    }
  }

  /** Writes UTF-8 so that the file holds either its old content or all of the new. */
  public static void write(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        // A rename would replace the link, pipe or device, such as /dev/stdout, itself.
        Files.write(file, bytes);
        return;
      }
      Path draft = file.resolveSibling(".vsrlkh-" + Long.toHexString(System.nanoTime()) + ".part");
      try {
        Files.write(draft, bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot write the file: " + describe(e));
    }
  }

  /** Opens a file's bytes, with a plain message if that fails. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot read the file: " + describe(e));
    }
  }

  static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? "it ends too early or is damaged" : reason;
  }
}
