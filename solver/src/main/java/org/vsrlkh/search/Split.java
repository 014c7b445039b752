package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.tour.Cycles;
import org.vsrlkh.tour.Exchange;
import org.vsrlkh.tour.Tour;

/**
 * The cycles that an exchange leaves, and the edges of the smallest, from which patching starts.
 */
final class Split {
  private final Tour tour;
  private final Cycles cycles;

  /** Cities with the current stamp are known to be on the smallest cycle; others need a look-up. */
  private final int[] stamps;

  private final int[] startLinks;
  private int stamp;
  private int paths;
  private int count;
  private int smallest;
  private int smallestSize;

  Split(Tour tour, int maxStarts) {
    this.tour = tour;
    cycles = new Cycles(tour);
    stamps = new int[tour.size()];
    startLinks = new int[maxStarts];
  }

  /** Returns the number of cycles that a closed exchange of so many edges leaves. */
  int analyse(Exchange move, int edges) {
    paths = edges;
    count = cycles.count(move, edges);
    if (count > 1) {
      findSmallest();
    }
    return count;
  }

  /** Lists up to {@code limit} edges of the smallest cycle, and returns how many. */
  int listStarts(Exchange move, int limit) {
    if (++stamp == 0) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
    int[] neighbours = tour.neighbours();
    int listed = 0;
    for (int path = 0; path < paths; path++) {
      if (cycles.cycleOfPath(path) == smallest) {
        int city = cycles.cityAt(move, 2 * path);
        int link = tour.forwardLink(city);
        stamps[city] = stamp;
        for (int end = Math.min(limit, listed + cycles.pathSize(path) - 1);
            listed < end;
            listed++) {
          startLinks[listed] = link;
          int next = neighbours[link];
          stamps[next] = stamp;
          link = tour.linkTo(next, city) ^ 1;
          city = next;
        }
      }
    }
    return listed;
  }

  /** Returns a listed edge, as the link from its earlier city. */
  int startLink(int index) {
    return startLinks[index];
  }

  /** Returns 0 if a city is known to be on the smallest cycle, and else something that is not 0. */
  int mayBeOutside(int city) {
    return stamps[city] ^ stamp;
  }

  int smallestCycle() {
    return smallest;
  }

  int smallestSize() {
    return smallestSize;
  }

  int cycleOf(int city) {
    return stamps[city] == stamp ? smallest : cycles.cycleOfPath(cycles.pathOf(city));
  }

  private void findSmallest() {
    smallestSize = Integer.MAX_VALUE;
    for (int cycle = 0; cycle < count; cycle++) {
      int size = 0;
      for (int path = 0; path < paths; path++) {
        size += cycles.cycleOfPath(path) == cycle ? cycles.pathSize(path) : 0;
      }
      if (size < smallestSize) {
        smallestSize = size;
        smallest = cycle;
      }
    }
  }
}
