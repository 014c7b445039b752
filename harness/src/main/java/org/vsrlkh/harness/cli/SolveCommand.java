package org.vsrlkh.harness.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.Control;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.plot.TourPlot;
import org.vsrlkh.harness.solving.Batch;
import org.vsrlkh.harness.solving.Interruption;
import org.vsrlkh.harness.solving.Lengths;
import org.vsrlkh.harness.solving.Outcomes;
import org.vsrlkh.harness.solving.OutputFiles;
import org.vsrlkh.harness.solving.Problems;
import org.vsrlkh.harness.solving.ProgressLine;
import org.vsrlkh.harness.solving.SolveReport;
import org.vsrlkh.harness.solving.SolveSession;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.TourFile;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code vsrlkh solve}. */
@Command(
    name = "solve",
    description = "Find a short tour. Ctrl-C stops the search and keeps the best tour.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  vsrlkh solve u1060",
      "  vsrlkh solve stops.csv --tour stops.tour --plot stops.svg",
      "  vsrlkh solve rat575 --variant lkh --runs 10 --json",
      "  vsrlkh solve pla85900 --time-limit 300 --set epsilon=0.2"
    })
final class SolveCommand implements Runnable {
  private static final double LONGEST_SECONDS = 1e8;

  @Spec private CommandSpec spec;
  @Mixin private ProblemArgument problem;
  @Mixin private SearchOptions search;

  @Option(names = "--runs", paramLabel = "N", description = "Runs, with consecutive seeds.")
  private int runs = 1;

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description = "independent (the default), or chained as in LKH and the paper.")
  private Protocol protocol = Protocol.INDEPENDENT;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Independent runs side by side. Default: the number of cores.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Wall time for the whole command; several runs share it.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--optimum",
      paramLabel = "N",
      description = "Stop at a tour this short. A TSPLIB name brings its own.")
  private @Nullable BigDecimal optimum;

  @Option(names = "--initial-tour", paramLabel = "FILE", description = "Start from this tour.")
  private @Nullable Path initialTour;

  @Option(names = "--tour", paramLabel = "FILE", description = "Write the best tour.")
  private @Nullable Path tour;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw it as .svg, .png or .pdf.")
  private @Nullable Path plot;

  @Option(names = "--json", description = "Print one JSON object a run.")
  private boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    Options options = search.options();
    Instance instance = problem.instance();
    checkArguments(instance);
    ProblemFile file = Problems.load(instance, err);
    TourPlot picture = plot == null ? null : new TourPlot(plot, file);
    Control control = Control.defaults();
    if (initialTour != null) {
      control = control.withInitialTour(TourFile.read(initialTour, file));
    }
    Lengths lengths = new Lengths(file, knownOptimum(instance, file, options));
    if (lengths.optimum().isPresent()) {
      options = options.with(Parameter.OPTIMUM, lengths.optimum().getAsLong());
    }
    Batch.Plan plan = new Batch.Plan(options, runs, protocol, jobs, secondsToSolve(file));
    ProgressLine progress =
        new ProgressLine(err, Boolean.getBoolean("vsrlkh.terminal"), lengths, runs);
    SolveReport report = new SolveReport(instance.name(), plan, lengths, json);
    try (Interruption interruption = Interruption.watch()) {
      if (!quiet) {
        progress.show();
      }
      Outcomes outcomes =
          new SolveSession(report, progress, spec.commandLine().getOut(), Optional.ofNullable(tour))
              .run(control, interruption);
      if (outcomes.count() < runs) {
        err.println("warning: only " + outcomes.count() + " of " + runs + " runs were started");
      }
      if (picture != null) {
        picture.write(outcomes.best().tour());
      }
    }
  }

  private void checkArguments(Instance instance) {
    if (runs < 1 || jobs < 1) {
      throw new InputException(runs < 1 ? "--runs" : "--jobs", "must be at least 1");
    }
    if (timeLimit != null && !(timeLimit >= 0 && timeLimit <= LONGEST_SECONDS)) {
      throw new InputException("--time-limit", "must be from 0 to 100000000 seconds");
    }
    List<Path> taken = new ArrayList<>();
    instance.path().ifPresent(taken::add);
    for (Path output : new Path[] {tour, plot}) {
      if (output != null) {
        OutputFiles.check(output, taken);
        taken.add(output);
      }
    }
  }

  private OptionalLong knownOptimum(Instance instance, ProblemFile file, Options options) {
    BigDecimal given =
        optimum != null
            ? optimum
            : options.find(Parameter.OPTIMUM).map(BigDecimal::valueOf).orElse(null);
    return given == null ? instance.optimum() : OptionalLong.of(Lengths.toSolverUnits(file, given));
  }

  /** Takes from the limit what has passed, and what checking, writing and exiting will need. */
  private OptionalDouble secondsToSolve(ProblemFile file) {
    if (timeLimit == null) {
      return OptionalDouble.empty();
    }
    double millions = file.problem().size() / 1e6;
    double reserve =
        0.05
            + Math.min(1, timeLimit / 100)
            + 3 * millions
            + (plot == null ? 0 : 0.7 + 5 * millions);
    double passed = ((Main) spec.root().userObject()).secondsSinceStart();
    return OptionalDouble.of(Math.max(0, timeLimit - passed - reserve));
  }
}
