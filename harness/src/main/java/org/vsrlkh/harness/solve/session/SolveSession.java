package org.vsrlkh.harness.solve.session;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.vsrlkh.Control;
import org.vsrlkh.Result;
import org.vsrlkh.harness.process.Interruption;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.progress.Listener;

/** One call of {@code solve}: makes the runs, prints them, and keeps the best tour on disk. */
public final class SolveSession implements RunSeries.Observer {
  private final SolveReport report;
  private final ProgressLine progress;
  private final PrintWriter out;
  private final Optional<Path> tourFile;
  private final ProblemFile file;
  private final Outcomes outcomes;
  private Optional<String> shortfall = Optional.empty();

  /** Makes a session; {@code tourFile} gets the best tour whenever a run ends with a new one. */
  public SolveSession(
      SolveReport report, ProgressLine progress, PrintWriter out, Optional<Path> tourFile) {
    this.report = report;
    this.progress = progress;
    this.out = out;
    this.tourFile = tourFile;
    this.file = report.lengths().file();
    this.outcomes = new Outcomes(report.lengths());
  }

  /** Makes the runs and returns them. */
  public Outcomes run(Control control, Interruption interruption) {
    report.printHeading(out);
    RunSeries series = new RunSeries(report.plan(), control, interruption, this);
    try (progress) {
      series.run(file.problem());
    }
    shortfall = series.shortfall();
    report.printSummary(out, outcomes);
    out.flush();
    return outcomes;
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
      OutputFiles.saveTour(tourFile.get(), file, result.tour());
    }
  }
}
