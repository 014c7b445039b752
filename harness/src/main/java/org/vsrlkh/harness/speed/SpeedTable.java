package org.vsrlkh.harness.speed;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.vsrlkh.harness.speed.Race.Heat;

/** The lines of the speed table, in Markdown. */
public final class SpeedTable {
  /** The table's first two lines. */
  public static final String HEADER =
      "| Case | Ours (s) | Peer (s) | Speed-up | Least | Our length, beside the peer's |\n"
          + "| --- | ---: | ---: | ---: | ---: | ---: |";

  private SpeedTable() {}

  /** Returns a row with the geometric means of the times, and the mean excess length. */
  public static String row(String title, List<Heat> heats) {
    double ours = geometricMean(heats, heat -> heat.ours().seconds());
    double peer = geometricMean(heats, heat -> heat.peer().seconds());
    return String.format(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.2f | %+.4f%% |",
        title.replace("|", "\\|"),
        ours,
        peer,
        peer / ours,
        heats.stream()
            .mapToDouble(heat -> heat.peer().seconds() / heat.ours().seconds())
            .min()
            .orElseThrow(),
        heats.stream()
            .mapToDouble(heat -> 100.0 * heat.ours().length() / heat.peer().length() - 100)
            .average()
            .orElseThrow());
  }

  private static double geometricMean(List<Heat> heats, ToDoubleFunction<Heat> value) {
    return Math.exp(heats.stream().mapToDouble(value).map(Math::log).average().orElseThrow());
  }
}
