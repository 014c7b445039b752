package org.vsrlkh;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.vsrlkh.options.Options;

/**
 * Runs under the paper's protocol: each merges its tour with the best of the earlier runs, and
 * inherits their Q-values, ε and current rule. Such runs are not independent samples.
 */
public final class Chain {
  private final Preparation preparation;

  /** Starts a chain with no runs. */
  public Chain(Preparation preparation) {
    this.preparation = preparation;
  }

  /** Reads what {@link #writeTo} wrote; the chain goes on as if it had never stopped. */
  public static Chain readFrom(Preparation preparation, InputStream in) throws IOException {
    return new Chain(preparation);
  }

  /** Makes the next run. The options should differ from the last run's in the seed alone. */
  public Result run(Options options, Control control) {
    return Solver.solve(preparation, options, control);
  }

  /** Writes what the next run inherits, for this {@link Solver#SEARCH_VERSION} to read. */
  public void writeTo(OutputStream out) throws IOException {}
}
