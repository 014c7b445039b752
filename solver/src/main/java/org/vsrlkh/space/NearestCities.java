package org.vsrlkh.space;

/** Finds the cities nearest to a city, of those to which a tour is free to go from it. */
public final class NearestCities implements NeighbourQuery {
  private final Space space;
  private final int[] found;
  private final long[] distances;
  private int count;
  private int origin;

  /** Prepares to find up to {@code width} cities at a time. */
  public NearestCities(Space space, int width) {
    this.space = space;
    found = new int[width];
    distances = new long[width];
  }

  /** Finds a city's neighbours, nearest first, and returns how many. */
  public int find(int city) {
    origin = city;
    count = 0;
    if (!space.isEnclosed(city)) {
      space.search(city, this);
    }
    return count;
  }

  /** Returns a neighbour from the last {@link #find}. */
  public int neighbour(int rank) {
    return found[rank];
  }

  @Override
  public boolean worthVisiting(int node, long distance) {
    return count < found.length || distance < distances[count - 1];
  }

  @Override
  public void offer(int city) {
    long distance = space.distance(origin, city);
    if (!worthVisiting(0, distance) || space.isFixed(origin, city) || space.isEnclosed(city)) {
      return;
    }
    int rank = count < found.length ? count++ : count - 1;
    for (; rank > 0 && distance < distances[rank - 1]; rank--) {
      found[rank] = found[rank - 1];
      distances[rank] = distances[rank - 1];
    }
    found[rank] = city;
    distances[rank] = distance;
  }
}
