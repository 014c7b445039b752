package org.vsrlkh.harness.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.vsrlkh.Control;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.process.Interruption;
import org.vsrlkh.harness.solve.plot.TourPlot;
import org.vsrlkh.harness.solve.session.Lengths;
import org.vsrlkh.harness.solve.session.Outcomes;
import org.vsrlkh.harness.solve.session.OutputFiles;
import org.vsrlkh.harness.solve.session.Problems;
import org.vsrlkh.harness.solve.session.ProgressLine;
import org.vsrlkh.harness.solve.session.RunSeries;
import org.vsrlkh.harness.solve.session.SolveReport;
import org.vsrlkh.harness.solve.session.SolveSession;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;

/** Carries out {@code vsrlkh solve}. Every argument is checked before the search starts. */
final class Solve {
  private static final double LONGEST_SECONDS = 1e8;

  private final SolveArguments arguments;
  private final DoubleSupplier stopwatch;
  private final Options options;
  private final int runs;
  private final int jobs;
  private final Protocol protocol;

  /** The stopwatch gives the seconds since the command was called, the JVM's start included. */
  Solve(SolveArguments arguments, DoubleSupplier stopwatch) {
    this.arguments = arguments;
    this.stopwatch = stopwatch;
    this.options = arguments.options();
    this.runs = arguments.count(SolveOption.RUNS, 1);
    this.jobs = arguments.count(SolveOption.JOBS, Runtime.getRuntime().availableProcessors());
    this.protocol = arguments.protocol();
  }

  void run(PrintWriter out, PrintWriter err) {
    Instance instance = Instance.resolve(arguments.problem(), Path.of(""));
    if (arguments.has(SolveOption.SCALE)) {
      instance = instance.withScale(arguments.number(SolveOption.SCALE).doubleValue());
    }
    checkOutputs(instance);
    ProblemFile file = Problems.load(instance, err);
    Optional<TourPlot> plot = arguments.path(SolveOption.PLOT).map(to -> new TourPlot(to, file));
    Control control = Problems.startingFrom(arguments.path(SolveOption.INITIAL_TOUR), file);
    Lengths lengths = new Lengths(file, optimum(instance, file));
    RunSeries.Plan plan = plan(lengths);
    SolveReport report =
        new SolveReport(instance.name(), plan, lengths, arguments.has(SolveOption.JSON));
    ProgressLine progress =
        new ProgressLine(err, Boolean.getBoolean("vsrlkh.terminal"), lengths, runs);
    try (Interruption interruption = Interruption.watch()) {
      if (!arguments.has(SolveOption.QUIET)) {
        progress.show();
      }
      SolveSession session =
          new SolveSession(report, progress, out, arguments.path(SolveOption.TOUR));
      Outcomes outcomes = session.run(control, interruption);
      if (session.shortfall().isPresent()) {
        err.println("warning: " + session.shortfall().get());
      }
      plot.ifPresent(picture -> picture.write(outcomes.best().tour()));
    }
  }

  private void checkOutputs(Instance instance) {
    List<Path> taken = new ArrayList<>();
    instance.path().ifPresent(taken::add);
    for (SolveOption option : List.of(SolveOption.TOUR, SolveOption.PLOT)) {
      Optional<Path> output = arguments.path(option);
      if (output.isPresent()) {
        OutputFiles.check(output.get(), taken);
        taken.add(output.get());
      }
    }
  }

  private OptionalLong optimum(Instance instance, ProblemFile file) {
    Optional<BigDecimal> given =
        arguments.has(SolveOption.OPTIMUM)
            ? Optional.of(arguments.number(SolveOption.OPTIMUM))
            : options.find(Parameter.OPTIMUM).map(BigDecimal::valueOf);
    return given.isEmpty()
        ? instance.optimum()
        : OptionalLong.of(Lengths.toSolverUnits(file, given.get()));
  }

  private RunSeries.Plan plan(Lengths lengths) {
    OptionalLong optimum = lengths.optimum();
    return new RunSeries.Plan(
        optimum.isPresent() ? options.with(Parameter.OPTIMUM, optimum.getAsLong()) : options,
        runs,
        protocol,
        jobs,
        secondsToSolve(lengths.file().problem().size()));
  }

  /** Takes from the limit what has passed, and what checking, writing and exiting will need. */
  private OptionalDouble secondsToSolve(int cities) {
    if (!arguments.has(SolveOption.TIME_LIMIT)) {
      return OptionalDouble.empty();
    }
    double limit = arguments.number(SolveOption.TIME_LIMIT).doubleValue();
    if (limit < 0 || limit > LONGEST_SECONDS) {
      throw arguments.mustBe(SolveOption.TIME_LIMIT, "from 0 to 100000000 seconds");
    }
    double millions = cities / 1e6;
    double reserve = 0.05 + Math.min(1, limit / 100) + 3 * millions;
    if (arguments.has(SolveOption.PLOT)) {
      reserve += 0.7 + 5 * millions;
    }
    return OptionalDouble.of(Math.max(0, limit - stopwatch.getAsDouble() - reserve));
  }
}
