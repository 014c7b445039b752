package org.vsrlkh;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.bound.Ascent;
import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

/**
 * A problem's penalties and candidates. They involve no randomness, so all runs and variants can
 * share them, also across threads.
 */
public final class Preparation {
  private static final List<Parameter<?>> DECIDED_BY =
      List.of(
          Parameter.ALPHA_WEIGHT,
          Parameter.MAX_CANDIDATES,
          Parameter.EXCESS,
          Parameter.PRECISION,
          Parameter.INITIAL_PERIOD,
          Parameter.TIME_LIMIT);

  private final Problem problem;
  private final Space space;
  private final @Nullable Landscape landscape;
  private final double seconds;

  private Preparation(Problem problem, Space space, @Nullable Landscape landscape, double seconds) {
    this.problem = problem;
    this.space = space;
    this.landscape = landscape;
    this.seconds = seconds;
  }

  /** Returns a text that is equal for all options under which a problem's preparation is equal. */
  public static String key(Options options) {
    Map<String, String> values = options.asText();
    StringBuilder key = new StringBuilder();
    for (Parameter<?> parameter : DECIDED_BY) {
      key.append(parameter)
          .append('=')
          .append(values.getOrDefault(parameter.key(), ""))
          .append(';');
    }
    return key.toString();
  }

  /** Reads what {@link #writeTo} wrote for the same problem. It may read on to the stream's end. */
  public static Preparation readFrom(Problem problem, InputStream in) throws IOException {
    DataInputStream data = new DataInputStream(new BufferedInputStream(in));
    if (data.readInt() != Solver.SEARCH_VERSION || data.readInt() != problem.size()) {
      throw new IOException("the preparation is of another problem or version of the search");
    }
    double seconds = data.readDouble();
    Space space = new Space(problem);
    return new Preparation(
        problem, space, data.readBoolean() ? Landscape.readFrom(data, space) : null, seconds);
  }

  static Preparation of(Problem problem, Options options, Control control) {
    Budget budget =
        new Budget(
            Long.MAX_VALUE,
            options.find(Parameter.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY),
            control.clock(),
            control.cancelled());
    Space space = new Space(problem);
    Landscape landscape = null;
    if (!hasOneTour(problem)) {
      int width = options.get(Parameter.MAX_CANDIDATES);
      double excess = options.find(Parameter.EXCESS).orElse(1.0 / problem.size());
      // LKH halves its periods, so they add up to about twice the first.
      int rounds = 2 * options.get(Parameter.INITIAL_PERIOD);
      landscape =
          Ascent.run(space, options.get(Parameter.PRECISION), rounds, budget)
              .flatMap(
                  tree ->
                      Landscape.of(
                          tree, width, excess, options.get(Parameter.ALPHA_WEIGHT), budget))
              .orElse(null);
    }
    return new Preparation(problem, space, landscape, budget.seconds());
  }

  /** Tells whether there is nothing to choose. */
  static boolean hasOneTour(Problem problem) {
    return problem.size() <= 3 || problem.fixedEdges().size() >= problem.size() - 1;
  }

  /** Writes everything but the problem, for this {@link Solver#SEARCH_VERSION} to read. */
  public void writeTo(OutputStream out) throws IOException {
    DataOutputStream data = new DataOutputStream(new BufferedOutputStream(out));
    data.writeInt(Solver.SEARCH_VERSION);
    data.writeInt(problem.size());
    data.writeDouble(seconds);
    data.writeBoolean(landscape != null);
    if (landscape != null) {
      landscape.writeTo(data);
    }
    data.flush();
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns a proven lower bound on the optimum, if there was time to prove one. */
  public OptionalDouble lowerBound() {
    if (landscape == null) {
      return OptionalDouble.empty();
    }
    long scaled = landscape.tree().scaledBound();
    int precision = landscape.costs().precision();
    // The whole part is exact in a double, so rounding cannot lift the bound past an optimum.
    return OptionalDouble.of(
        Math.abs(scaled) < 1L << 53
            ? (double) scaled / precision
            : (double) Math.floorDiv(scaled, precision));
  }

  /** Returns the time it took, which counts against each run's time limit. */
  public double seconds() {
    return seconds;
  }

  Space space() {
    return space;
  }

  /**
   * Returns nothing if the problem has one tour, or if time ran out before there were candidates.
   */
  Optional<Landscape> landscape() {
    return Optional.ofNullable(landscape);
  }
}
