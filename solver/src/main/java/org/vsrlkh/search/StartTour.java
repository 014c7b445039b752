package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Rng;
import org.vsrlkh.tour.TourEdges;

/**
 * The random walk from which a trial starts. From each city it takes a random unvisited one from
 * the first class that has any: a fixed neighbour; a candidate with α = 0 whose edge is in one of
 * the last two best tours; a candidate; any city.
 */
final class StartTour {
  private final Space space;
  private final Candidates candidates;
  private final Rng random;
  private final boolean[] visited;
  private final int[] choices = new int[Long.SIZE];

  /** The cities that may be unvisited; visited ones are dropped when they are drawn. */
  private final int[] pool;

  private int poolSize;

  StartTour(Space space, Candidates candidates, Rng random) {
    this.space = space;
    this.candidates = candidates;
    this.random = random;
    visited = new boolean[space.size()];
    pool = new int[space.size()];
  }

  /** Fills {@code cities} with a new walk. */
  void walk(int[] cities, TourEdges best, TourEdges previousBest) {
    Arrays.fill(visited, false);
    poolSize = 0;
    for (int city = 0; city < pool.length; city++) {
      // A path of fixed edges can only be entered at an end.
      if (!space.isEnclosed(city)) {
        pool[poolSize++] = city;
      }
    }
    for (int step = 0; step < cities.length; step++) {
      int city = step == 0 ? anyCity() : stepFrom(cities[step - 1], best, previousBest);
      cities[step] = city;
      visited[city] = true;
    }
  }

  private int stepFrom(int city, TourEdges best, TourEdges previousBest) {
    int partner = space.unvisitedFixedPartner(city, visited);
    if (partner >= 0) {
      return partner;
    }
    int count = 0;
    boolean trusted = false;
    int first = candidates.firstSlot(city);
    for (int slot = first; slot < first + candidates.count(city); slot++) {
      int target = candidates.targets()[slot];
      if (visited[target]) {
        continue;
      }
      boolean inBestTours =
          candidates.hasZeroAlpha(city, slot)
              && (best.has(city, target) || previousBest.has(city, target));
      if (inBestTours && !trusted) {
        trusted = true;
        count = 0;
      }
      if (inBestTours == trusted) {
        choices[count++] = target;
      }
    }
    return count == 0 ? anyCity() : choices[random.nextInt(count)];
  }

  private int anyCity() {
    while (true) {
      int index = random.nextInt(poolSize);
      int city = pool[index];
      pool[index] = pool[--poolSize];
      if (!visited[city]) {
        return city;
      }
    }
  }
}
