package org.vsrlkh.harness.solve.par;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.vsrlkh.Control;
import org.vsrlkh.Preparation;
import org.vsrlkh.Result;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.process.Interruption;
import org.vsrlkh.harness.solve.session.Lengths;
import org.vsrlkh.harness.solve.session.Outcomes;
import org.vsrlkh.harness.solve.session.OutputFiles;
import org.vsrlkh.harness.solve.session.Problems;
import org.vsrlkh.harness.solve.session.RunSeries;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.progress.Listener;
import org.vsrlkh.progress.Progress;

/** Does what LKH does when it is called with a parameter file. */
public final class LkhSession implements RunSeries.Observer {
  private static final List<String> TOUR_KEYS = List.of("OUTPUT_TOUR_FILE", "TOUR_FILE");

  private final ParameterFile parameters;
  private final Lengths lengths;
  private final Optimum optimum;
  private final LkhOutput output;
  private final Outcomes outcomes;

  private LkhSession(ParameterFile parameters, Lengths lengths, PrintWriter out) {
    this.parameters = parameters;
    this.lengths = lengths;
    this.optimum = new Optimum(lengths.optimum());
    this.output = new LkhOutput(out, lengths, optimum, parameters.traceLevel());
    this.outcomes = new Outcomes(lengths);
  }

  /** Runs a parameter file. Warnings go to {@code err}, so that {@code out} stays as LKH's. */
  public static void run(Path file, PrintWriter out, PrintWriter err) {
    ParameterFile parameters = new ParameterFile(file);
    parameters.warnings().forEach(warning -> err.println("warning: " + warning));
    Path problemPath = parameters.input("PROBLEM_FILE").orElseThrow();
    checkOutputs(parameters, List.of(file, problemPath));
    ProblemFile problem = load(parameters, problemPath, err);
    Optional<Long> optimum = parameters.optimum().map(v -> Lengths.toSolverUnits(problem, v));
    Control control = Problems.startingFrom(parameters.input("INITIAL_TOUR_FILE"), problem);
    out.println("PARAMETER_FILE = " + file);
    out.println("PROBLEM_FILE = " + problemPath);
    Lengths lengths =
        new Lengths(problem, optimum.map(OptionalLong::of).orElse(OptionalLong.empty()));
    new LkhSession(parameters, lengths, out).solve(control, err);
  }

  @Override
  public void prepared(Preparation preparation) {
    output.prepared(preparation);
  }

  @Override
  public Listener started(int run) {
    return new Listener() {
      @Override
      public void onImprovement(Progress progress) {
        output.cost("* " + progress.trial(), progress.length(), progress.seconds());
      }
    };
  }

  @Override
  public void finished(int run, long seed, Result result) {
    if (outcomes.add(result)) {
      for (String key : TOUR_KEYS) {
        parameters.path(key).ifPresent(pattern -> save(key, pattern, result));
      }
    }
    if (optimum.add(result.length())) {
      output.newOptimum(result.length());
    }
    output.cost("Run " + (run + 1), result.length(), result.searchSeconds());
    output.trace("");
  }

  private void solve(Control start, PrintWriter err) {
    RunSeries.Plan plan = parameters.plan();
    Control control = parameters.stopAtOptimum() ? start.withOptimumTest(optimum::is) : start;
    plan.options()
        .asText()
        .forEach((key, value) -> output.trace(key.toUpperCase(Locale.ROOT) + " = " + spelt(value)));
    if (lengths.optimum().isPresent()) {
      output.trace("OPTIMUM = " + lengths.exact(lengths.optimum().getAsLong()));
    }
    output.trace("RUNS = " + plan.runs());
    output.trace("PROTOCOL = " + spelt(plan.protocol().toString()));
    output.trace("");
    try (Interruption interruption = Interruption.watch()) {
      RunSeries series = new RunSeries(plan, control, interruption, this);
      series.run(lengths.file().problem());
      output.summary(outcomes);
      if (series.shortfall().isPresent()) {
        err.println("warning: " + series.shortfall().get());
      }
    }
  }

  private void save(String key, Path pattern, Result result) {
    Path target = Path.of(pattern.toString().replace("$", lengths.exact(result.length())));
    OutputFiles.saveTour(target, lengths.file(), result.tour());
    output.trace("Writing " + key + ": \"" + target + "\" ... done");
  }

  private static String spelt(String value) {
    return switch (value) {
      case "true" -> "YES";
      case "false" -> "NO";
      default -> value.toUpperCase(Locale.ROOT);
    };
  }

  private static void checkOutputs(ParameterFile parameters, List<Path> inputs) {
    for (String key : TOUR_KEYS) {
      Optional<Path> target = parameters.path(key);
      try {
        target.ifPresent(path -> OutputFiles.check(path, inputs));
      } catch (InputException e) {
        throw parameters.blame(key, e);
      }
    }
  }

  private static ProblemFile load(ParameterFile parameters, Path path, PrintWriter err) {
    Instance instance;
    try {
      instance = Instance.resolve(path.toString(), Path.of(""));
    } catch (InputException e) {
      throw parameters.blame("PROBLEM_FILE", e);
    }
    if (parameters.scale().isPresent()) {
      instance = instance.withScale(parameters.scale().getAsDouble());
    }
    try {
      return Problems.load(instance, err);
    } catch (InputException e) {
      throw new InputException(e.file(), e.line(), e.reason().replace("--scale", "SCALE"));
    }
  }
}
