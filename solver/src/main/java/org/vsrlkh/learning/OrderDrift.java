package org.vsrlkh.learning;

import org.vsrlkh.candidates.Candidates;

/** Measures how far the candidates' order has moved from the initial one: Kendall's distance. */
public final class OrderDrift {
  private final Candidates candidates;
  private final double[] initial;

  /** Takes the present values for the initial ones. */
  public OrderDrift(Candidates candidates) {
    this.candidates = candidates;
    initial = candidates.valuesByInitialRank();
  }

  /** Returns the share of pairs now reversed, among those that the initial values told apart. */
  public double reversed() {
    double[] now = candidates.valuesByInitialRank();
    int width = initial.length / candidates.cities();
    long pairs = 0;
    long reversed = 0;
    for (int one = 0; one < now.length; one++) {
      int first = one - one % width;
      for (int other = first; other < first + width; other++) {
        if (initial[one] > initial[other]) {
          pairs++;
          reversed += now[one] < now[other] ? 1 : 0;
        }
      }
    }
    return pairs == 0 ? 0 : (double) reversed / (double) pairs;
  }
}
