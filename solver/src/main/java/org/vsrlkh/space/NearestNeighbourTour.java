package org.vsrlkh.space;

/** A tour that always steps to the nearest unvisited city; about a quarter above the optimum. */
public final class NearestNeighbourTour implements NeighbourQuery {
  private final Space space;
  private final boolean[] visited;
  private final int[] openInNode;
  private int current;
  private int nearest;
  private long nearestDistance;

  private NearestNeighbourTour(Space space) {
    this.space = space;
    visited = new boolean[space.size()];
    openInNode = new int[space.tree().nodeLimit()];
    for (int city = 0; city < space.size(); city++) {
      count(city, 1);
    }
  }

  /** Returns such a tour, with every fixed edge, from {@code start} or the next city it can. */
  public static int[] of(Space space, int start) {
    return new NearestNeighbourTour(space).build(start);
  }

  private int[] build(int start) {
    int[] tour = new int[space.size()];
    current = start;
    // A path of fixed edges can only be entered at an end.
    for (int tried = 0; tried < tour.length && space.isEnclosed(current); tried++) {
      current = (current + 1) % tour.length;
    }
    for (int step = 0; step < tour.length; step++) {
      tour[step] = current;
      visited[current] = true;
      count(current, -1);
      nearest = space.unvisitedFixedPartner(current, visited);
      if (nearest < 0) {
        nearestDistance = Long.MAX_VALUE;
        space.search(current, this);
      }
      current = nearest;
    }
    return tour;
  }

  private void count(int city, int change) {
    if (!space.isEnclosed(city)) {
      for (int node = space.tree().leafOf(city); node >= 1; node /= 2) {
        openInNode[node] += change;
      }
    }
  }

  @Override
  public boolean worthVisiting(int node, long distance) {
    return distance < nearestDistance && openInNode[node] > 0;
  }

  @Override
  public void offer(int city) {
    if (!visited[city] && !space.isEnclosed(city)) {
      long distance = space.distance(current, city);
      if (distance < nearestDistance) {
        nearestDistance = distance;
        nearest = city;
      }
    }
  }
}
