package org.vsrlkh.harness.stats;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's correction, which bounds the chance of any false finding among several tests. */
public final class Holm {
  private Holm() {}

  /** Returns the adjusted p-values, in the order given. */
  public static double[] adjust(double[] p) {
    double[] adjusted = new double[p.length];
    double floor = 0;
    int left = p.length;
    for (int i :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> p[index]))
            .toList()) {
      floor = Math.max(floor, Math.min(1, p[i] * left--));
      adjusted[i] = floor;
    }
    return adjusted;
  }
}
