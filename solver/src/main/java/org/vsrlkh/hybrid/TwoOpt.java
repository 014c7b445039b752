package org.vsrlkh.hybrid;

import java.util.Arrays;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.tour.Exchange;
import org.vsrlkh.tour.Tour;

/** 2-opt on plain distances and nearest neighbours. It knows nothing of penalties or α. */
final class TwoOpt {
  private final Space space;
  private final NearCities nearest;
  private final Budget budget;
  private final Tour tour;
  private final Exchange move = new Exchange();

  /** A ring of the cities at which a move may still start. */
  private final int[] queue;

  private final boolean[] queued;
  private int head;
  private int waiting;

  TwoOpt(Space space, NearCities nearest, Budget budget) {
    this.space = space;
    this.nearest = nearest;
    this.budget = budget;
    tour = new Tour(new Costs(space, 1, new long[space.size()]), budget);
    queue = new int[space.size()];
    queued = new boolean[space.size()];
  }

  /** Improves a tour in place, and returns its length. */
  long improve(int[] cities) {
    tour.reset(cities);
    System.arraycopy(cities, 0, queue, 0, cities.length);
    Arrays.fill(queued, true);
    head = 0;
    waiting = cities.length;
    while (waiting > 0 && !budget.exhausted()) {
      int city = queue[head];
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[city] = false;
      if (findMove(city, 0) || findMove(city, 1)) {
        tour.apply(move, 2);
        for (int end = 0; end < 4; end++) {
          enqueue(move.city(end));
        }
      }
    }
    tour.copyTo(cities);
    return tour.length();
  }

  /** Looks for a gain from replacing a city's forward or backward edge by a shorter one. */
  private boolean findMove(int city, int backwards) {
    int link = tour.forwardLink(city) ^ backwards;
    int next = tour.neighbours()[link];
    if (space.isFixed(city, next)) {
      return false;
    }
    for (int slot = nearest.width * city; slot < nearest.width * (city + 1); slot++) {
      int other = nearest.cities[slot];
      long gain = tour.linkCosts()[link] - nearest.distances[slot];
      if (gain <= 0 || other == city) {
        break;
      }
      budget.spend(1);
      int otherLink = tour.forwardLink(other) ^ backwards;
      int otherNext = tour.neighbours()[otherLink];
      if (gain + tour.linkCosts()[otherLink] > space.distance(next, otherNext)
          && !space.isFixed(other, otherNext)) {
        move.remove(0, next, city);
        move.remove(1, other, otherNext);
        move.closeCycle(0, 2);
        return true;
      }
    }
    return false;
  }

  private void enqueue(int city) {
    if (!queued[city]) {
      queued[city] = true;
      int tail = head + waiting++;
      queue[tail < queue.length ? tail : tail - queue.length] = city;
    }
  }
}
