package org.vsrlkh.tour;

/** A tour as each city's two neighbours, at 2c and 2c + 1, in no particular order. */
public final class Links {
  private Links() {}

  /** Writes the cities in the order of the tour, from city 0. */
  public static void walk(int[] neighbours, int[] tour) {
    int previous = neighbours[0];
    int city = 0;
    for (int place = 0; place < tour.length; place++) {
      tour[place] = city;
      int next = neighbours[2 * city] ^ neighbours[2 * city + 1] ^ previous;
      previous = city;
      city = next;
    }
  }
}
