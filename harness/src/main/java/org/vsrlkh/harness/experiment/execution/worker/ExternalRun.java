package org.vsrlkh.harness.experiment.execution.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.experiment.config.ExternalProgram;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.harness.experiment.store.Store;
import org.vsrlkh.harness.experiment.store.StoreException;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.TourFile;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.problem.Problem;

/** One call of a program that is called like LKH, in a folder of its own. */
final class ExternalRun {
  private static final String PROBLEM = "problem.tsp";
  private static final String TOUR = "result.tour";

  /** Both are far above what LKH needs on its worst TSPLIB instances. */
  private static final double MOST_SECONDS_PER_PAIR = 1e-5;

  private static final double MOST_SECONDS_PER_CITY_AND_TRIAL = 0.02;

  private final Request request;
  private final ExternalProgram program;
  private final Store store;
  private final Pulse pulse;
  private final Path folder;

  ExternalRun(Request request, ExternalProgram program, Store store, Pulse pulse) {
    this.request = request;
    this.program = program;
    this.store = store;
    this.pulse = pulse;
    folder = store.area("scratch").resolve(request.key());
  }

  /** Returns the run, or all runs of its chain in order. */
  List<Delivery> make(Problem problem) {
    if (!Instance.ofFile(Path.of(program.path())).checksum().equals(program.checksum())) {
      throw new RunFailure(
          RunStatus.CRASHED, program.path() + " has changed since this run was planned");
    }
    removeFolder();
    try {
      Path parameterFile = writeInputs(problem);
      boolean chained = request.spec().chainStart() != null;
      ExternalOutput output = new ExternalOutput();
      ChainOutput chain = new ChainOutput();
      double seconds;
      try {
        seconds =
            TimedProcess.run(
                program.path(),
                parameterFile,
                request.hangSeconds(),
                program.runs() * timeout(problem.size()),
                pulse);
      } finally {
        readOutput(chained ? chain::read : output::read);
      }
      int[] tour = readTour(problem);
      Options options = request.spec().options();
      return chained
          ? chain.deliveries(program.runs(), tour, problem, options)
          : List.of(
              output.delivery(tour, problem.tourLength(tour), seconds, options).checked(problem));
    } catch (IOException | InterruptedException e) {
      throw new RunFailure(
          RunStatus.CRASHED, "cannot run " + program.path() + ": " + e.getMessage());
    } finally {
      removeFolder();
    }
  }

  /** The instance is written afresh, so the program need not read all the formats that we do. */
  private Path writeInputs(Problem problem) {
    Map<String, Object> lines = new LinkedHashMap<>();
    lines.put("PROBLEM_FILE", PROBLEM);
    lines.put("TOUR_FILE", TOUR);
    lines.put("RUNS", 1);
    lines.put(
        "SEED", Objects.requireNonNullElse(request.spec().chainStart(), request.spec().seed()));
    request
        .spec()
        .settings()
        .forEach((key, value) -> lines.put(key.toUpperCase(Locale.ROOT), value));
    lines.putAll(program.par());
    StringBuilder text = new StringBuilder();
    lines.forEach((key, value) -> text.append(key).append(" = ").append(value).append('\n'));
    text.toString().lines().forEach(pulse::log);
    Path parameterFile = folder.resolve("run.par");
    store.writePlain(parameterFile, text.toString().getBytes(UTF_8));
    try {
      ProblemFile.write(folder.resolve(PROBLEM), problem);
    } catch (InputException e) {
      throw new StoreException(folder.resolve(PROBLEM), new IOException(e.reason(), e));
    }
    return parameterFile;
  }

  private void readOutput(Consumer<String> reader) throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve(TimedProcess.OUTPUT), ISO_8859_1)) {
      lines.forEach(
          line -> {
            reader.accept(line);
            pulse.log(line);
          });
    }
  }

  private int[] readTour(Problem problem) {
    if (!Files.exists(folder.resolve(TOUR))) {
      throw new RunFailure(RunStatus.INVALID_TOUR, "the program wrote no tour");
    }
    try {
      return TourFile.read(folder.resolve(TOUR), ProblemFile.of(problem));
    } catch (InputException e) {
      throw new RunFailure(RunStatus.INVALID_TOUR, e.reason());
    }
  }

  /** LKH's time limit leaves out its preprocessing, and is looked at only between trials. */
  private double timeout(double cities) {
    if (program.timeout() != null) {
      return program.timeout();
    }
    Options options = request.spec().options();
    double perTrial = MOST_SECONDS_PER_CITY_AND_TRIAL * cities;
    double search =
        Math.min(
            perTrial * options.find(Parameter.MAX_TRIALS).map(Integer::doubleValue).orElse(cities),
            perTrial + 2 * options.find(Parameter.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY));
    return request.hangSeconds() + MOST_SECONDS_PER_PAIR * cities * cities + search;
  }

  private void removeFolder() {
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    folder.toFile().delete();
  }
}
