package org.vsrlkh.harness.experiment.results;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files of a folder so that no reader sees half of one, and a full disk spoils none. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes every file under a temporary name, and only then renames them, in order. */
  public static void replace(Path folder, Map<String, byte[]> files) {
    String suffix = "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Map<Path, Path> targets = new LinkedHashMap<>();
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path draft = folder.resolve("." + file.getKey() + suffix);
        targets.put(draft, folder.resolve(file.getKey()));
        Files.write(draft, file.getValue());
      }
      for (Map.Entry<Path, Path> target : targets.entrySet()) {
        Files.move(target.getKey(), target.getValue(), ATOMIC_MOVE);
      }
    } catch (IOException e) {
      for (Path draft : targets.keySet()) {
        try {
          Files.deleteIfExists(draft);
        } catch (IOException another) {
          e.addSuppressed(another);
        }
      }
      throw new UncheckedIOException("cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }
}
