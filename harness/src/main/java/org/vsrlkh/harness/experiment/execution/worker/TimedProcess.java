package org.vsrlkh.harness.experiment.execution.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vsrlkh.harness.experiment.results.RunStatus;

/** Runs an external program to its end, and measures its CPU time. */
final class TimedProcess {
  /** Where the program's output goes. */
  static final String OUTPUT = "output.log";

  /** What the program gets as its standard input. */
  static final String INPUT = "input";

  private static final int TICK_MILLIS = 250;
  private static final int MOST_QUOTED = 200;
  private static final Pattern TIME = Pattern.compile("(\\d+)m *([\\d.]+)s");

  /**
   * Only a parent learns a finished process's CPU time, and Java does not tell it; a shell does.
   * The watcher kills the program if the worker dies, which closes the shell's input. The program
   * and its arguments are passed on as they are, and the shell reads none of them.
   */
  private static final String SCRIPT =
      """
      exec 3<&0
      scratch=$1
      shift
      (exec "$@") <"$scratch/input" >"$scratch/output.log" 2>&1 3<&- &
      program=$!
      { read -r line <&3; kill -9 $program; } &
      watcher=$!
      wait $program
      status=$?
      kill $watcher
      times >"$scratch/times"
      exit $status
      """;

  private TimedProcess() {}

  /** Returns the user and system seconds of the program and the children that it waited for. */
  static double run(
      List<String> command,
      Path workingDirectory,
      Path folder,
      double idleLimit,
      double wallLimit,
      Pulse pulse)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of("sh", "-c", SCRIPT, "sh", folder.toString()));
    line.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(workingDirectory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // Only numbers need be plain: a script must still be able to open a file with any name.
    String locale = builder.environment().remove("LC_ALL");
    if (locale != null) {
      builder.environment().put("LC_CTYPE", locale);
    }
    builder.environment().put("LC_NUMERIC", "C");
    Process shell = builder.start();
    try {
      watch(shell, idleLimit, wallLimit, pulse);
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly();
    }
    if (shell.exitValue() != 0) {
      throw new RunFailure(
          RunStatus.CRASHED,
          "the program ended with status " + shell.exitValue() + lastWords(folder));
    }
    List<String> times = Files.readAllLines(folder.resolve("times"));
    return TIME.matcher(times.get(times.size() - 1))
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }

  /** A script's last line names its error, as a rule. */
  private static String lastWords(Path folder) throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve(OUTPUT), ISO_8859_1)) {
      return lines
          .filter(line -> !line.isBlank())
          .reduce((earlier, later) -> later)
          .map(line -> new String(line.getBytes(ISO_8859_1), UTF_8).strip())
          .map(
              line ->
                  ", after printing: " + line.substring(0, Math.min(line.length(), MOST_QUOTED)))
          .orElse("");
    }
  }

  /** Counts ticks rather than reading a clock, so that time spent suspended does not count. */
  private static void watch(Process shell, double idleLimit, double wallLimit, Pulse pulse)
      throws InterruptedException {
    double wall = 0;
    double lastBusy = 0;
    long lastCpu = -1;
    for (int tick = 0; !shell.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS); tick++) {
      pulse.beat();
      wall += TICK_MILLIS / 1e3;
      // Listing processes is slow, and would disturb the program that is being timed.
      if (tick == 0 || wall - lastBusy > idleLimit) {
        long cpu = shell.descendants().mapToLong(TimedProcess::cpuNanos).sum();
        if (cpu == lastCpu && shell.isAlive()) {
          throw new RunFailure(
              RunStatus.HUNG, "the program used no CPU for " + idleLimit + " s (hang_seconds)");
        }
        lastCpu = cpu;
        lastBusy = wall;
      }
      if (wall > wallLimit) {
        throw new RunFailure(
            RunStatus.HUNG,
            "the program still ran after " + Math.round(wall) + " s (the variant's timeout)");
      }
    }
  }

  /** Where the system does not tell, the clock stands in, so the program never seems idle. */
  private static long cpuNanos(ProcessHandle process) {
    return process.info().totalCpuDuration().map(Duration::toNanos).orElseGet(System::nanoTime);
  }
}
