package org.vsrlkh.space;

import java.util.Arrays;

/** The cities that a walk has yet to visit, and the nearest of them. */
public final class Unvisited implements NeighbourQuery {
  private final Space space;
  private final boolean[] visited;

  /**
   * For a leaf, its cities that a walk may still enter; for other nodes, their children with any.
   */
  private final int[] open;

  private final int[] openAtStart;
  private int origin;
  private int nearest;
  private long nearestDistance;

  /** Starts with every city unvisited. */
  public Unvisited(Space space) {
    this.space = space;
    visited = new boolean[space.size()];
    open = new int[space.tree().nodeLimit()];
    for (int city = 0; city < space.size(); city++) {
      int node = space.isEnclosed(city) ? 0 : space.tree().leafOf(city);
      while (node >= 1 && open[node]++ == 0) {
        node /= 2;
      }
    }
    openAtStart = open.clone();
  }

  /** Makes every city unvisited again. */
  public void reset() {
    Arrays.fill(visited, false);
    System.arraycopy(openAtStart, 0, open, 0, open.length);
  }

  /** Tells whether a city is unvisited. */
  public boolean contains(int city) {
    return !visited[city];
  }

  /** Marks a city as visited. */
  public void visit(int city) {
    visited[city] = true;
    int node = space.isEnclosed(city) ? 0 : space.tree().leafOf(city);
    while (node >= 1 && --open[node] == 0) {
      node /= 2;
    }
  }

  /** Returns a city, or the next at which a walk can start: a fixed path is entered at an end. */
  public int startAt(int city) {
    int start = city;
    for (int tried = 0; tried < visited.length && space.isEnclosed(start); tried++) {
      start = (start + 1) % visited.length;
    }
    return start;
  }

  /** Returns a fixed neighbour to which a walk must step next, or −1. */
  public int fixedPartnerOf(int city) {
    for (int which = 0; which < 2; which++) {
      int partner = space.fixedPartner(city, which);
      if (partner >= 0 && !visited[partner]) {
        return partner;
      }
    }
    return -1;
  }

  /** Returns the nearest city that a walk may enter, or −1. */
  public int nearestTo(int city) {
    origin = city;
    nearest = -1;
    nearestDistance = Long.MAX_VALUE;
    space.search(city, this);
    return nearest;
  }

  @Override
  public boolean worthVisiting(int node, long distance) {
    return distance < nearestDistance && open[node] > 0;
  }

  @Override
  public void offer(int city) {
    if (!visited[city] && !space.isEnclosed(city)) {
      long distance = space.distance(origin, city);
      if (distance < nearestDistance) {
        nearestDistance = distance;
        nearest = city;
      }
    }
  }
}
