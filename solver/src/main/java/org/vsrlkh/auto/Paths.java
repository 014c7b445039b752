package org.vsrlkh.auto;

import java.util.Arrays;

/**
 * The edges inside a region, closed into cycles by the ways outside. City c has the links 2c and 2c
 * + 1; a port's second link is its way out, and leads to the port by which the tour comes back.
 */
final class Paths {
  final int[] links;

  /** Each city's cycle, as of the last {@link #label}. */
  final int[] cycleOf;

  private final Region region;

  /** Takes the inner edges of one of the region's tours, and the ways outside as they now are. */
  Paths(Region region, int[] tour, int[] comesBackAt) {
    this.region = region;
    links = new int[2 * tour.length];
    cycleOf = new int[tour.length];
    int from = tour[tour.length - 1];
    for (int to : tour) {
      if (region.space.isFixed(from, to)) {
        links[2 * from + 1] = comesBackAt[from];
        links[2 * to + 1] = comesBackAt[to];
      } else {
        links[region.isPort(from) ? 2 * from : 2 * from + 1] = to;
        links[2 * to] = from;
      }
      from = to;
    }
  }

  boolean isInner(int link) {
    return (link & 1) == 0 || !region.isPort(link >> 1);
  }

  /** Tells whether an inner edge joins two cities. */
  boolean joins(int a, int b) {
    return links[2 * a] == b || (links[2 * a + 1] == b && !region.isPort(a));
  }

  /** Points a city's inner link from one neighbour to another. */
  void relink(int city, int before, int after) {
    links[links[2 * city] == before ? 2 * city : 2 * city + 1] = after;
  }

  /** Exchanges a city's links with those that it has in other paths. */
  void swap(int city, Paths other) {
    for (int link = 2 * city; link < 2 * city + 2; link++) {
      int neighbour = links[link];
      links[link] = other.links[link];
      other.links[link] = neighbour;
    }
  }

  /** Numbers the cycles, and returns how many there are. */
  int label() {
    Arrays.fill(cycleOf, -1);
    int cycles = 0;
    for (int start = 0; start < cycleOf.length; start++) {
      if (cycleOf[start] < 0) {
        for (int city = start, previous = links[2 * start]; cycleOf[city] < 0; ) {
          cycleOf[city] = cycles;
          int next = links[2 * city] ^ links[2 * city + 1] ^ previous;
          previous = city;
          city = next;
        }
        cycles++;
      }
    }
    return cycles;
  }

  /** Returns the port at the other end of the path that starts at a port. */
  int endOfPath(int port) {
    int previous = port;
    int city = links[2 * port];
    while (!region.isPort(city)) {
      int next = links[2 * city] ^ links[2 * city + 1] ^ previous;
      previous = city;
      city = next;
    }
    return city;
  }
}
