package org.vsrlkh.harness.solve.par;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import org.vsrlkh.Preparation;
import org.vsrlkh.harness.solve.session.Lengths;
import org.vsrlkh.harness.solve.session.Outcomes;

/** The lines of LKH's output that its wrappers parse, in LKH's layout. */
final class LkhOutput {
  private final PrintWriter out;
  private final Lengths lengths;
  private final Optimum optimum;
  private final int traceLevel;

  LkhOutput(PrintWriter out, Lengths lengths, Optimum optimum, int traceLevel) {
    this.out = out;
    this.lengths = lengths;
    this.optimum = optimum;
    this.traceLevel = traceLevel;
  }

  /** Prints a line that TRACE_LEVEL = 0 leaves out. */
  void trace(String line) {
    if (traceLevel > 0) {
      out.println(line);
      out.flush();
    }
  }

  void prepared(Preparation preparation) {
    String time = time(preparation.seconds());
    if (preparation.lowerBound().isPresent()) {
      double bound = preparation.lowerBound().getAsDouble();
      OptionalDouble gap = Lengths.gap(bound, (double) optimum.value().orElse(0));
      trace(
          "Lower bound = "
              + lengths.bound(bound)
              + (gap.isPresent() ? ", Gap = " + Lengths.fixed(-gap.getAsDouble(), 2) + "%" : "")
              + ", Ascent time = "
              + time);
    }
    trace("Preprocessing time = " + time);
  }

  /** Prints the cost of a trial or a run, marked if it equals or beats the optimum. */
  void cost(String label, long length, double seconds) {
    long reference = optimum.value().orElse(0);
    String mark = "";
    if (optimum.value().isPresent() && length <= reference) {
      mark = length == reference ? "=" : "<";
    }
    trace(
        label
            + ": Cost = "
            + lengths.exact(length)
            + (reference == 0 ? "" : ", Gap = " + percent((double) length, reference))
            + ", Time = "
            + time(seconds)
            + " "
            + mark);
  }

  /** LKH prints this at any TRACE_LEVEL. */
  void newOptimum(long length) {
    out.println("*** New optimum = " + lengths.exact(length) + " ***");
    out.println();
    out.flush();
  }

  void summary(Outcomes runs) {
    long best = runs.best().length();
    out.println("Successes/Runs = " + optimum.successes() + "/" + runs.count());
    spread(
        "Cost",
        lengths.exact(best),
        Lengths.fixed(runs.meanLength() / lengths.file().scale(), 2),
        lengths.exact(runs.worstLength()));
    // With no optimum, LKH measures these gaps from the best run.
    long reference = optimum.value().orElse(best);
    spread(
        "Gap",
        percent((double) best, reference),
        percent(runs.meanLength(), reference),
        percent((double) runs.worstLength(), reference));
    spread(
        "Trials",
        runs.trials().getMin(),
        Lengths.fixed(runs.trials().getAverage(), 1),
        runs.trials().getMax());
    spread(
        "Time",
        time(runs.seconds().getMin()),
        time(runs.seconds().getAverage()),
        time(runs.seconds().getMax()));
    out.flush();
  }

  private void spread(String name, Object min, Object mean, Object max) {
    out.printf(
        Locale.ROOT, "%1$s.min = %2$s, %1$s.avg = %3$s, %1$s.max = %4$s%n", name, min, mean, max);
  }

  private static String percent(double length, long reference) {
    return Lengths.fixed(Lengths.gap(length, (double) reference).orElse(0), 4) + "%";
  }

  private static String time(double seconds) {
    return Lengths.fixed(seconds, 2) + " sec.";
  }
}
