package org.vsrlkh.hybrid;

import org.vsrlkh.space.Space;
import org.vsrlkh.tour.Links;

/** A member of the population, unpacked for crossover. Links 2c and 2c + 1 belong to city c. */
final class Parent {
  final int[] neighbours;
  final long[] linkLengths;
  final int[] placeOf;
  private final Space space;
  private int[] cities = new int[0];

  Parent(Space space) {
    this.space = space;
    neighbours = new int[2 * space.size()];
    linkLengths = new long[2 * space.size()];
    placeOf = new int[space.size()];
  }

  /** Unpacks a tour; link 2c leads backwards along it, 2c + 1 forwards. */
  void load(int[] tour) {
    cities = tour;
    int from = tour[tour.length - 1];
    for (int place = 0; place < tour.length; place++) {
      int to = tour[place];
      long length = space.distance(from, to);
      neighbours[2 * from + 1] = to;
      neighbours[2 * to] = from;
      linkLengths[2 * from + 1] = length;
      linkLengths[2 * to] = length;
      placeOf[to] = place;
      from = to;
    }
  }

  /** Returns the city at a place of the tour as it was loaded. */
  int cityAt(int place) {
    return cities[place];
  }

  /** Tells whether the second city comes right after the first in the tour as it was loaded. */
  boolean follows(int first, int second) {
    int places = placeOf[second] - placeOf[first];
    return places == 1 || places == 1 - placeOf.length;
  }

  /** Returns the link from a city to one of its two neighbours. */
  int linkTo(int city, int neighbour) {
    return 2 * city + (-(neighbours[2 * city] ^ neighbour) >>> 31);
  }

  /** Writes the tour that the links now form. */
  void copyTo(int[] tour) {
    Links.walk(neighbours, tour);
  }
}
