package org.vsrlkh.harness.experiment.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The range of an axis, and its ticks, which are 1, 2 or 5 times a power of ten apart.
 *
 * @param low its lower end
 * @param high its upper end
 * @param logarithmic whether equal ratios are equal distances
 * @param ticks the labelled values, rising
 */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_STEPS = 6;
  private static final int[] ROUND = {1, 2, 5};
  private static final int LONGEST_PLAIN_LABEL = 7;
  private static final String[] THOUSANDS = {"", "k", "M", "G", "T"};

  record Tick(double value, String label) {}

  static Scale of(boolean logarithmic, double[] values) {
    return logarithmic ? logarithmic(values) : linear(values);
  }

  /** Starts at zero, so that differences are not exaggerated. */
  static Scale linear(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double low = Math.min(0, range.getMin());
    double high = range.getMax() > low ? range.getMax() : low + 1;
    int rung = ROUND.length * ((int) Math.floor(Math.log10(high - low)) - 1);
    while ((high - low) / round(rung).doubleValue() > MOST_STEPS) {
      rung++;
    }
    BigDecimal step = round(rung);
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.ceil(high / step.doubleValue() - 1e-9);
    for (long i = (long) Math.floor(low / step.doubleValue()); i <= last; i++) {
      ticks.add(tick(step.multiply(BigDecimal.valueOf(i))));
    }
    return new Scale(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), false, ticks);
  }

  /** Where there are zeros it adds a tick below all others, labelled 0, and draws them there. */
  static Scale logarithmic(double[] values) {
    DoubleSummaryStatistics positive = Arrays.stream(values).filter(v -> v > 0).summaryStatistics();
    double least = positive.getCount() > 0 ? positive.getMin() : 1;
    double most = positive.getCount() > 0 ? positive.getMax() : 1;
    int first = ROUND.length * (int) Math.floor(Math.log10(least));
    while (round(first + 1).doubleValue() <= least) {
      first++;
    }
    int last = first + 1;
    while (round(last).doubleValue() < most) {
      last++;
    }
    int count = last - first;
    int stride = count <= MOST_STEPS + 1 ? 1 : ROUND.length * (count / (3 * MOST_STEPS + 1) + 1);
    List<Tick> ticks = new ArrayList<>();
    double low = round(first).doubleValue();
    if (positive.getCount() < values.length) {
      low /= Math.pow(round(last).doubleValue() / low, 0.15);
      ticks.add(new Tick(low, "0"));
    }
    for (int rung = first; rung <= last; rung++) {
      if (rung % stride == 0) {
        ticks.add(tick(round(rung)));
      }
    }
    return new Scale(low, round(last).doubleValue(), true, ticks);
  }

  /** Returns where a value lies, from 0 at the lower end to 1 at the upper. */
  double place(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return logarithmic
        ? Math.log(inside / low) / Math.log(high / low)
        : (inside - low) / (high - low);
  }

  List<String> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  /** Returns a rung of the ladder 1, 2, 5, 10, 20 and so on, which goes down from 0 as well. */
  private static BigDecimal round(int rung) {
    return BigDecimal.valueOf(ROUND[Math.floorMod(rung, ROUND.length)])
        .scaleByPowerOfTen(Math.floorDiv(rung, ROUND.length));
  }

  private static Tick tick(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int thousands = (digits.precision() - digits.scale() - 1) / 3;
    String label =
        thousands > 1 && thousands < THOUSANDS.length
            ? digits.scaleByPowerOfTen(-3 * thousands).toPlainString() + THOUSANDS[thousands]
            : digits.toPlainString();
    return new Tick(
        value.doubleValue(), label.length() > LONGEST_PLAIN_LABEL ? digits.toString() : label);
  }
}
