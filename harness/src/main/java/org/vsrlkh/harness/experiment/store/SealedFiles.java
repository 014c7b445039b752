package org.vsrlkh.harness.experiment.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * Files that appear whole or not at all, and whose first line is a checksum of the rest. That line
 * is a comment in TSPLIB's formats.
 */
final class SealedFiles {
  private static final int SEAL_BYTES = seal(new byte[0]).length;
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private final Path drafts;

  SealedFiles(Path drafts) {
    this.drafts = drafts;
  }

  /** Returns nothing if there is no such file, and throws if it is damaged. */
  static Optional<byte[]> read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (NoSuchFileException justRemoved) {
      return Optional.empty();
    }
    byte[] content = Arrays.copyOfRange(bytes, Math.min(SEAL_BYTES, bytes.length), bytes.length);
    if (!Arrays.equals(seal(content), Arrays.copyOf(bytes, SEAL_BYTES))) {
      throw new IOException("its checksum does not match");
    }
    return Optional.of(content);
  }

  /** A durable file is on the disk when this returns, and so outlasts a power cut. */
  void write(Path file, byte[] content, boolean durable) {
    ByteBuffer sealed =
        ByteBuffer.allocate(SEAL_BYTES + content.length).put(seal(content)).put(content);
    writeUnsealed(file, sealed.array(), durable);
  }

  void writeUnsealed(Path file, byte[] content, boolean durable) {
    Path draft = drafts.resolve(UUID.randomUUID().toString());
    try {
      for (Path folder : new Path[] {drafts, file.resolveSibling("")}) {
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
      }
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        if (durable) {
          channel.force(true);
        }
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
      throw new StoreException(file, e);
    }
  }

  /** Removes what killed processes left. A younger draft may be another runner's. */
  void removeAbandonedDrafts() {
    File[] files = drafts.toFile().listFiles();
    for (File draft : files == null ? new File[0] : files) {
      if (System.currentTimeMillis() - draft.lastModified() > ABANDONED_AFTER.toMillis()) {
        draft.delete();
      }
    }
  }

  private static byte[] seal(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return ("COMMENT : crc32 " + HexFormat.of().toHexDigits((int) crc.getValue()) + "\n")
        .getBytes(US_ASCII);
  }
}
