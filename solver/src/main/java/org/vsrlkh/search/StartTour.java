package org.vsrlkh.search;

import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.space.Space;
import org.vsrlkh.space.Unvisited;
import org.vsrlkh.support.Rng;
import org.vsrlkh.tour.TourEdges;

/**
 * The random walk from which a trial starts. From each city it takes a random unvisited one from
 * the first class that has any: a fixed neighbour; a candidate with α = 0 whose edge is in one of
 * the last two best tours; a candidate. With none left it takes the nearest unvisited city: a jump
 * to a random one leaves long edges that the search, on large instances, never gets rid of.
 */
public final class StartTour {
  private final Candidates candidates;
  private final Rng random;
  private final Unvisited unvisited;
  private final int[] choices = new int[Long.SIZE];

  /** Makes walks on the given lists, as they stand at the time. */
  public StartTour(Space space, Candidates candidates, Rng random) {
    this.candidates = candidates;
    this.random = random;
    unvisited = new Unvisited(space);
  }

  /** Fills {@code cities} with a new walk. */
  public void walk(int[] cities, TourEdges best, TourEdges previousBest) {
    unvisited.reset();
    for (int step = 0; step < cities.length; step++) {
      int city =
          step == 0
              ? unvisited.startAt(random.nextInt(cities.length))
              : stepFrom(cities[step - 1], best, previousBest);
      cities[step] = city;
      unvisited.visit(city);
    }
  }

  private int stepFrom(int city, TourEdges best, TourEdges previousBest) {
    int partner = unvisited.fixedPartnerOf(city);
    if (partner >= 0) {
      return partner;
    }
    int count = 0;
    boolean trusted = false;
    int first = candidates.firstSlot(city);
    for (int slot = first; slot < first + candidates.count(city); slot++) {
      int target = candidates.targets()[slot];
      if (!unvisited.contains(target)) {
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
    return count == 0 ? unvisited.nearestTo(city) : choices[random.nextInt(count)];
  }
}
