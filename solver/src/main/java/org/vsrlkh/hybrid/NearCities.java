package org.vsrlkh.hybrid;

import org.vsrlkh.bound.AlphaSearch;
import org.vsrlkh.bound.AlphaSearch.Ranking;
import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

/**
 * The cities to which subtour repair may join each city: the best by α. Unlike the nearest ones,
 * these also reach across the gaps between clusters.
 */
final class NearCities {
  static final int WIDTH = 8;

  /** City c's list starts at WIDTH·c; a short list is padded with c itself. */
  final int[] cities;

  final long[] distances;

  NearCities(Landscape landscape, Budget budget) {
    Space space = landscape.costs().space();
    cities = new int[WIDTH * space.size()];
    distances = new long[cities.length];
    AlphaSearch search = new AlphaSearch(landscape.tree(), Ranking.BY_ALPHA, WIDTH, Long.MAX_VALUE);
    for (int city = 0; city < space.size(); city++) {
      int found = budget.exhausted() ? 0 : search.find(city);
      for (int rank = 0; rank < WIDTH; rank++) {
        cities[WIDTH * city + rank] = rank < found ? search.neighbour(rank) : city;
        distances[WIDTH * city + rank] =
            rank < found ? space.distance(city, search.neighbour(rank)) : 0;
      }
      budget.spend(AlphaSearch.STEPS_PER_CITY);
    }
  }
}
