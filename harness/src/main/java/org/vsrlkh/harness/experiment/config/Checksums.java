package org.vsrlkh.harness.experiment.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.vsrlkh.io.InputException;

/** SHA-256 digests of what decides a run. */
public final class Checksums {
  private Checksums() {}

  /** Returns a new digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Returns the digest of some bytes, in hexadecimal. */
  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  /**
   * Returns the digest of a file's bytes, or of the names and files in a folder. Hidden files and
   * Python's caches are left out, since merely running a program may change them.
   *
   * @throws InputException if something cannot be read
   */
  public static String of(Path path) {
    MessageDigest digest = sha256();
    try {
      if (Files.isDirectory(path)) {
        try (Stream<Path> listed = Files.list(path)) {
          for (Path child : listed.sorted().toList()) {
            String name = child.getFileName().toString();
            if (!name.startsWith(".") && !name.equals("__pycache__")) {
              digest.update((name + "/" + of(child)).getBytes(UTF_8));
            }
          }
        }
      } else if (Files.isRegularFile(path)) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      } else {
        throw new InputException(path.toString(), "no such file or folder");
      }
    } catch (IOException e) {
      throw new InputException(path.toString(), "cannot be read: " + e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
