package org.vsrlkh.harness.experiment.analysis;

import java.util.Locale;

/** A figure of each run, whose mean over a group of runs can be shown. */
public enum Quantity {
  /** The excess over the reference, in percent. */
  GAP("gap_percent", "Mean gap (%)"),
  /** 100 for a run that reached the reference, and else 0. */
  SUCCESS("success_percent", "Success (%)"),
  /** Seconds, with preprocessing. */
  TIME("seconds", "Mean time (s)"),
  /** Trials. */
  TRIALS("trials", "Mean trials");

  private final String column;
  private final String title;

  Quantity(String column, String title) {
    this.column = column;
    this.title = title;
  }

  /** Returns its name in CSV. */
  public String column() {
    return column;
  }

  /** Returns the name of its mean for a reader. */
  public String title() {
    return title;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
