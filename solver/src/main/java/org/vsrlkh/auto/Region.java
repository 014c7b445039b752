package org.vsrlkh.auto;

import org.vsrlkh.space.Space;

/** A region as a problem of its own. All its arrays go by the numbers of its own space. */
final class Region {
  static final int NO_PORT = -1;

  final Space space;

  /** The order in which the whole tour passes its cities. */
  final int[] tour;

  /** Each city's number in the whole problem. */
  final int[] cityInWhole;

  /** The {@linkplain CutTour port} that each city is, if any. */
  final int[] portAt;

  private Region(Space space) {
    this.space = space;
    tour = new int[space.size()];
    cityInWhole = new int[space.size()];
    portAt = new int[space.size()];
  }

  /** Takes the cities and their ports in the order of the tour, as the space was made from them. */
  static Region of(Space space, int[] cities, int[] ports) {
    Region region = new Region(space);
    for (int city = 0; city < cities.length; city++) {
      int place = space.originalOf(city);
      region.tour[place] = city;
      region.cityInWhole[city] = cities[place];
      region.portAt[city] = ports[place];
    }
    return region;
  }

  boolean isPort(int city) {
    return portAt[city] != NO_PORT;
  }
}
