package org.vsrlkh.harness.experiment.execution.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs Slurm's client programs. */
public interface Commands {
  /**
   * Returns a command's standard output.
   *
   * @throws UncheckedIOException if it cannot start or fails
   */
  String output(List<String> command);

  /** Returns the programs on the PATH. */
  static Commands onPath() {
    return command -> {
      ProcessBuilder builder = new ProcessBuilder(command);
      // These would filter the queue, and a task that seems gone would be submitted again.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      try {
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<String> errors =
            CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String output = text(process.getInputStream());
        if (process.onExit().join().exitValue() != 0) {
          throw new IOException(errors.join().strip());
        }
        return output;
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Slurm's " + command.get(0) + " failed: " + e.getMessage(), e);
      }
    };
  }

  private static String text(InputStream in) {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
