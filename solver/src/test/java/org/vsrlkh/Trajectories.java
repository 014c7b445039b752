package org.vsrlkh;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Reduces a run to a line that changes whenever its course does. */
final class Trajectories {
  private Trajectories() {}

  static String of(Result result) {
    String improvements =
        result.improvements().stream()
            .map(step -> step.trial() + "/" + step.work() + "/" + step.length())
            .collect(Collectors.joining(" "));
    return result.length()
        + " "
        + result.work()
        + " "
        + Integer.toHexString((improvements + Arrays.toString(result.tour())).hashCode());
  }
}
