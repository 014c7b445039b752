package org.vsrlkh.harness.experiment.yaml;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times with units, such as {@code 10s}, {@code 1.5 min} or {@code 1h30m}. */
public final class Durations {
  /** Shows the forms, for messages. */
  public static final String EXAMPLES = "500ms, 10s, 5 min, 1h30m or 2d";

  private static final Pattern TERM =
      Pattern.compile(
          "\\G(\\d+\\.?\\d*|\\.\\d+) *"
              + "(ms|milliseconds?|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?)"
              + "(?![a-z]) *");

  private Durations() {}

  /** Returns the seconds, if the text is one or more numbers with a unit each. */
  public static Optional<BigDecimal> seconds(String text) {
    Matcher term = TERM.matcher(text.toLowerCase(Locale.ROOT));
    BigDecimal sum = BigDecimal.ZERO;
    int end = 0;
    while (term.find()) {
      sum = sum.add(new BigDecimal(term.group(1)).multiply(unit(term.group(2))));
      end = term.end();
    }
    return end > 0 && end == text.length() ? Optional.of(sum) : Optional.empty();
  }

  private static BigDecimal unit(String name) {
    if (name.equals("ms") || name.startsWith("milli")) {
      return new BigDecimal("0.001");
    }
    return BigDecimal.valueOf(
        switch (name.charAt(0)) {
          case 'd' -> 86_400;
          case 'h' -> 3600;
          case 'm' -> 60;
          default -> 1;
        });
  }
}
