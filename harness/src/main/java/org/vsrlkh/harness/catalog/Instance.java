package org.vsrlkh.harness.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.io.TextFile;

/** A problem as a user names it: a TSPLIB instance or a file. Nothing is read until asked for. */
public final class Instance {
  private final Tsplib.@Nullable Entry entry;
  private final Path path;
  private final OptionalDouble scale;

  private Instance(Tsplib.@Nullable Entry entry, Path path, OptionalDouble scale) {
    this.entry = entry;
    this.path = path;
    this.scale = scale;
  }

  /** Returns a TSPLIB instance. */
  public static Instance of(Tsplib.Entry entry) {
    return new Instance(entry, Path.of(entry.name()), OptionalDouble.empty());
  }

  /** Returns the instance in a file. It has no optimum, whatever its NAME line says. */
  public static Instance ofFile(Path file) {
    return new Instance(null, file, OptionalDouble.empty());
  }

  /**
   * Finds a file, relative to {@code folder}, or else a TSPLIB name.
   *
   * @throws InputException if it is neither; the message suggests the nearest name
   */
  public static Instance resolve(String nameOrPath, Path folder) {
    Path file;
    try {
      file = folder.resolve(nameOrPath);
    } catch (InvalidPathException e) {
      throw new InputException(nameOrPath, "this is no valid path: " + e.getReason());
    }
    Optional<Tsplib.Entry> named = Tsplib.named(nameOrPath);
    if (Files.exists(file) && !(named.isPresent() && Files.isDirectory(file))) {
      return ofFile(file);
    }
    if (named.isEmpty()) {
      throw new InputException(
          nameOrPath,
          "no such file or TSPLIB instance"
              + Spelling.hint(ProblemFile.baseName(nameOrPath), Tsplib.names()));
    }
    return of(named.get());
  }

  /** Returns this instance with its coordinates or weights multiplied by a factor. */
  public Instance withScale(double factor) {
    return new Instance(entry, path, OptionalDouble.of(factor));
  }

  /** Returns the TSPLIB name, or the file's name without its extension. */
  public String name() {
    return ProblemFile.baseName(path.toString());
  }

  /** Returns the TSPLIB instance that this is, unless it is a file. */
  public Optional<Tsplib.Entry> tsplib() {
    return Optional.ofNullable(entry);
  }

  /** Returns the file, unless this is a TSPLIB instance. */
  public Optional<Path> path() {
    return entry == null ? Optional.of(path) : Optional.empty();
  }

  /** Returns the scale that was asked for, if any. */
  public OptionalDouble scale() {
    return scale;
  }

  /** Returns the optimum of a TSPLIB instance; a scale changes the rounding, and so voids it. */
  public OptionalLong optimum() {
    return entry != null && scale.orElse(1) == 1
        ? OptionalLong.of(entry.optimum())
        : OptionalLong.empty();
  }

  /** Reads the problem, anew on each call. */
  public ProblemFile load() {
    return ProblemFile.read(path.toString(), open(), scale);
  }

  /** Opens the bytes of the file as they are stored. */
  public InputStream open() {
    return entry == null ? TextFile.open(path) : entry.open();
  }

  /** Returns the SHA-256 of those bytes, in hex, as sha256sum prints it. The scale is no part. */
  public String checksum() {
    try (DigestInputStream in =
        new DigestInputStream(open(), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new InputException(path.toString(), "cannot read the file: " + e.getMessage());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
