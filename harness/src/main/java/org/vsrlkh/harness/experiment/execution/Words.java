package org.vsrlkh.harness.experiment.execution;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Durations for people, and words for a shell. */
public final class Words {
  private Words() {}

  /** Returns a duration in the unit that suits it. */
  public static String duration(double seconds) {
    if (seconds < 90) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 90 * 60
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  /** Returns CPU seconds as core-hours. */
  public static String coreHours(double seconds) {
    double hours = seconds / 3600;
    return hours < 0.01
        ? "under 0.01 core-hours"
        : String.format(Locale.ROOT, "about %.2f core-hours", hours);
  }

  /** Returns a command line from which a POSIX shell reads exactly these words. */
  public static String forShell(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
