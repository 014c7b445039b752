package org.vsrlkh.harness.solve.session;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.vsrlkh.Control;
import org.vsrlkh.Result;
import org.vsrlkh.harness.process.Interruption;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.progress.Listener;

/** One call of {@code solve}: makes the runs, prints them, and keeps the best tour on disk. */
public final class SolveSession implements RunSeries.Observer {
  private final SolveReport report;
  private final Route route;
  private final ProgressLine progress;
  private final PrintWriter out;
  private final Optional<Path> tourFile;
  private final ProblemFile file;
  private final Outcomes outcomes;
  private Optional<String> shortfall = Optional.empty();

  /** Makes a session; {@code tourFile} gets the best tour whenever a run ends with a new one. */
  public SolveSession(
      SolveReport report,
      Route route,
      ProgressLine progress,
      PrintWriter out,
      Optional<Path> tourFile) {
    this.route = route;
    this.report = report;
    this.progress = progress;
    this.out = out;
    this.tourFile = tourFile;
    this.file = report.lengths().file();
    this.outcomes = new Outcomes(report.lengths());
  }

  /** Makes the runs, and returns the best tour as the route lists it. */
  public int[] run(Control control, Optional<HintSources> hints, Interruption interruption) {
    report.printHeading(out);
    RunSeries series = new RunSeries(report.plan(), control, interruption, this);
    try (progress) {
      series.run(file.problem(), hints);
    }
    shortfall = series.shortfall();
    int[] best = route.listed(file, outcomes.best().tour());
    report.printSummary(out, outcomes, best);
    out.flush();
    return best;
  }

  /** After {@link #run}, says how many of the runs were made and why, unless all were. */
  public Optional<String> shortfall() {
    return shortfall;
  }

  @Override
  public Listener started(int run) {
    return progress.follow(run);
  }

  @Override
  public void finished(int run, long seed, Result result) {
    boolean best = outcomes.add(result);
    progress.printAbove(out, report.line(seed, result));
    if (best && tourFile.isPresent()) {
      boolean asCsv = tourFile.get().toString().toLowerCase(Locale.ROOT).endsWith(".csv");
      OutputFiles.saveTour(tourFile.get(), file, route.listed(file, result.tour()), asCsv);
    }
  }
}
