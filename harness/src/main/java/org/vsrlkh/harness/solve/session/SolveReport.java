package org.vsrlkh.harness.solve.session;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.vsrlkh.Result;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.problem.Problem;

/**
 * What {@code solve} prints: lines for a person, or a JSON object a run.
 *
 * @param instance the instance's name
 * @param plan the runs
 * @param lengths the problem and its units
 * @param json whether to print JSON
 */
public record SolveReport(String instance, RunSeries.Plan plan, Lengths lengths, boolean json) {
  private static final int MOST_NAMES = 200;

  void printHeading(PrintWriter out) {
    if (!json) {
      Problem problem = lengths.file().problem();
      out.println(
          printable(instance)
              + ": "
              + (problem.size() == 1 ? "1 city, " : problem.size() + " cities, ")
              + problem.metric()
              + ", "
              + plan.options().get(Parameter.VARIANT).displayName()
              + (plan.runs() > 1 ? ", " + plan.runs() + " " + plan.protocol() + " runs" : ""));
      out.flush();
    }
  }

  String line(long seed, Result result) {
    if (json) {
      return jsonLine(seed, result);
    }
    return "Seed "
        + seed
        + ": length "
        + lengths.judged(result.length(), result.lowerBound())
        + (result.trials() == 1 ? ", 1 trial, " : ", " + result.trials() + " trials, ")
        + Lengths.fixed(result.preprocessSeconds() + result.searchSeconds(), 2)
        + " s, stop: "
        + result.stop();
  }

  void printSummary(PrintWriter out, Outcomes outcomes) {
    if (json) {
      return;
    }
    Result best = outcomes.best();
    if (outcomes.count() > 1) {
      double scale = lengths.file().scale();
      out.println(
          "Best "
              + lengths.exact(best.length())
              + ", mean "
              + Lengths.fixed(
                  outcomes.meanLength() / scale, 1 + Math.max(0, (int) Math.log10(scale)))
              + ", worst "
              + lengths.exact(outcomes.worstLength())
              + (lengths.optimum().isEmpty()
                  ? ""
                  : "; "
                      + outcomes.successes()
                      + " of "
                      + outcomes.count()
                      + " reached the optimum"));
    }
    List<String> names = lengths.file().cityNames();
    if (!names.isEmpty() && names.size() <= MOST_NAMES) {
      StringJoiner route = new StringJoiner(" > ", "Route: ", "");
      for (int city : best.tour()) {
        route.add(printable(names.get(city)));
      }
      out.println(route);
    }
  }

  private String jsonLine(long seed, Result result) {
    OptionalDouble bound = result.lowerBound();
    OptionalLong optimum = lengths.optimum();
    BigDecimal scale = BigDecimal.valueOf(lengths.file().scale()).stripTrailingZeros();
    return new JsonLine()
        .text("instance", instance)
        .literal("cities", lengths.file().problem().size())
        .text("variant", plan.options().get(Parameter.VARIANT))
        .text("protocol", plan.protocol())
        .literal("seed", seed)
        .literal("length", lengths.exact(result.length()))
        .literal("optimum", optimum.isPresent() ? lengths.exact(optimum.getAsLong()) : "null")
        .literal("lower_bound", bound.isPresent() ? lengths.bound(bound.getAsDouble()) : "null")
        .literal("scale", scale.toPlainString())
        .literal("trials", result.trials())
        .literal("work", result.work())
        .literal("preprocess_seconds", Lengths.fixed(result.preprocessSeconds(), 6))
        .literal("search_seconds", Lengths.fixed(result.searchSeconds(), 6))
        .text("stop", result.stop())
        .toString();
  }

  /** A name from a file must not drive the terminal. */
  private static String printable(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? '?' : letters[i];
    }
    return new String(letters);
  }
}
