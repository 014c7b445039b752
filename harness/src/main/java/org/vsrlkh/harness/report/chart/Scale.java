package org.vsrlkh.harness.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The range of an axis and the pattern of its labels.
 *
 * @param low its lower end
 * @param high its upper end
 * @param pattern the DecimalFormat of its labels
 */
record Scale(double low, double high, String pattern) {

  /** Starts at zero, so that differences are not exaggerated. */
  static Scale linear(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double low = Math.min(0, range.getMin());
    return new Scale(low, range.getMax() > low ? range.getMax() : low + 1, "0.##########");
  }

  /**
   * Spans whole decades. Where there are zeros it adds a decade below, whose label the pattern
   * rounds to "0", and {@link #clamp} draws them there.
   */
  static Scale logarithmic(double[] values) {
    DoubleSummaryStatistics positive = Arrays.stream(values).filter(v -> v > 0).summaryStatistics();
    boolean any = positive.getCount() > 0;
    int first = any ? (int) Math.floor(Math.log10(positive.getMin())) : -3;
    int last = any ? (int) Math.ceil(Math.log10(positive.getMax())) : first;
    if (positive.getCount() < values.length) {
      first = Math.min(first, 0);
      return new Scale(Math.pow(10, first - 1), Math.pow(10, last), decimals(first));
    }
    if (last - first >= 3) {
      // Two labelled decades lie inside the range, so the outer ones need not be whole.
      return new Scale(positive.getMin() / 1.1, positive.getMax() * 1.1, decimals(first));
    }
    return new Scale(Math.pow(10, first), Math.pow(10, Math.max(last, first + 1)), decimals(first));
  }

  double clamp(double value) {
    return Math.max(low, value);
  }

  private static String decimals(int exponent) {
    return exponent >= 0 ? "0" : "0." + "#".repeat(-exponent);
  }
}
