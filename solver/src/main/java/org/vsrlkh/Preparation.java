package org.vsrlkh;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalDouble;
import org.vsrlkh.options.Options;
import org.vsrlkh.problem.Problem;

/**
 * A problem's penalties and candidates. They involve no randomness, so all runs and variants can
 * share them, also across threads.
 */
public final class Preparation {
  private final Problem problem;

  Preparation(Problem problem) {
    this.problem = problem;
  }

  /** Returns a text that is equal for all options under which a problem's preparation is equal. */
  public static String key(Options options) {
    return "none";
  }

  /** Reads what {@link #writeTo} wrote for the same problem. */
  public static Preparation readFrom(Problem problem, InputStream in) throws IOException {
    return new Preparation(problem);
  }

  /** Writes everything but the problem, for this {@link Solver#SEARCH_VERSION} to read. */
  public void writeTo(OutputStream out) throws IOException {}

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns a proven lower bound on the optimum, if there was time to prove one. */
  public OptionalDouble lowerBound() {
    return OptionalDouble.empty();
  }

  /** Returns the time it took, which counts against each run's time limit. */
  public double seconds() {
    return 0;
  }
}
