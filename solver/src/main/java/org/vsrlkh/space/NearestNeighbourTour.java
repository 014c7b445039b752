package org.vsrlkh.space;

/** A tour that always steps to the nearest unvisited city; about a quarter above the optimum. */
public final class NearestNeighbourTour {
  private NearestNeighbourTour() {}

  /** Returns such a tour, with every fixed edge. */
  public static int[] of(Space space) {
    Unvisited unvisited = new Unvisited(space);
    int[] tour = new int[space.size()];
    int city = unvisited.startAt(0);
    for (int step = 0; step < tour.length; step++) {
      tour[step] = city;
      unvisited.visit(city);
      int partner = unvisited.fixedPartnerOf(city);
      city = partner >= 0 ? partner : unvisited.nearestTo(city);
    }
    return tour;
  }
}
