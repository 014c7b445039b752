package org.vsrlkh.harness.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Named locks among all processes that use a store. Each is one byte of one file, so the system
 * releases it when its holder dies. They only save double work: on a file system without locks
 * every lock is granted, and atomic writes still keep the store sound.
 */
public final class Locks {
  private static final Duration RETRY = Duration.ofMillis(50);

  private final Path file;
  private @Nullable FileChannel channel;

  Locks(Path file) {
    this.file = file;
  }

  /** Does the work under the lock; returns nothing if another holds it. */
  public <T> Optional<T> ifFree(String name, Supplier<T> work) {
    FileLock lock;
    try {
      long place =
          UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getLeastSignificantBits() & (1L << 60) - 1;
      lock = channel().tryLock(place, 1, false);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return Optional.empty();
    } catch (IOException unsupported) {
      return Optional.of(work.get());
    }
    if (lock == null) {
      return Optional.empty();
    }
    try (lock) {
      return Optional.of(work.get());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot release a lock in " + file, e);
    }
  }

  /** Waits for the lock, calling {@code waiting} now and then, and does the work under it. */
  public <T> T holding(String name, Runnable waiting, Supplier<T> work) {
    Optional<T> result = ifFree(name, work);
    while (result.isEmpty()) {
      waiting.run();
      LockSupport.parkNanos(RETRY.toNanos());
      result = ifFree(name, work);
    }
    return result.get();
  }

  /** Tells whether someone holds the lock now. */
  public boolean isHeld(String name) {
    return Files.exists(file) && ifFree(name, () -> true).isEmpty();
  }

  synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + file, e);
    }
  }

  /** There is one channel, because closing any would release all of this process's locks. */
  private synchronized FileChannel channel() throws IOException {
    if (channel == null) {
      channel = FileChannel.open(file, CREATE, READ, WRITE);
    }
    return channel;
  }
}
