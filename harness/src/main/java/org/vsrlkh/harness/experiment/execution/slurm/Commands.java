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
      builder.environment().keySet().removeIf(Commands::hidesTasks);
      // Otherwise squeue cuts a long list of indices short.
      builder.environment().put("SLURM_BITSTR_LEN", "0");
      try {
        Process process = builder.start();
        process.getOutputStream().close();
        CompletableFuture<String> errors =
            CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
        String output = text(process.getInputStream());
        // squeue can complain and still exit with 0; its list is then short of live tasks.
        boolean partial = command.get(0).endsWith("squeue") && errors.join().contains("error:");
        if (process.onExit().join().exitValue() != 0 || partial) {
          throw new IOException(errors.join().strip());
        }
        return output;
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Slurm's " + command.get(0) + " failed: " + e.getMessage(), e);
      }
    };
  }

  /** These filter the queue, move the logs or make sbatch wait. Clusters are named by options. */
  private static boolean hidesTasks(String variable) {
    return variable.matches("SQUEUE_.*|SLURM_CLUSTERS|SBATCH_(CLUSTERS|WAIT|ERROR|ARRAY_INX)");
  }

  private static String text(InputStream in) {
    try (in) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
