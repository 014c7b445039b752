package org.vsrlkh.harness.solve.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The solved set, an instance a line. Each line is flushed, so that whatever ends the process keeps
 * those that are done; and an older file stays until there is a line to replace it with.
 */
final class LabelFile implements AutoCloseable {
  private final Path path;
  private @Nullable Writer writer;

  LabelFile(Path path) {
    this.path = path;
  }

  void add(String line) {
    try {
      if (writer == null) {
        writer = Files.newBufferedWriter(path);
      }
      writer.append(line).flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      if (writer != null) {
        writer.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException e) {
    return new UncheckedIOException(path + ": cannot write the labels: " + e.getMessage(), e);
  }
}
