package org.vsrlkh.hybrid;

import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.learning.Learner;
import org.vsrlkh.learning.LearningSettings;
import org.vsrlkh.search.LocalSearch;
import org.vsrlkh.search.MoveSettings;
import org.vsrlkh.search.StartTour;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;
import org.vsrlkh.tour.TourEdges;

/**
 * Makes a new population's tours: random walks on the candidates, improved by a shallow search. A
 * deep one would cost more, and make them more alike.
 */
final class Founders {
  private static final MoveSettings SHALLOW = new MoveSettings(3, 0, 0, 0, 0, false);

  private final int cities;
  private final StartTour walks;
  private final LocalSearch search;
  private final TourEdges noTour;

  Founders(Landscape landscape, Rng random, Budget budget) {
    cities = landscape.costs().space().size();
    Candidates candidates = new Candidates(landscape, true);
    Learner inListOrder = new Learner(candidates, LearningSettings.NONE, random);
    walks = new StartTour(landscape.costs().space(), candidates, random);
    search = new LocalSearch(landscape.costs(), candidates, inListOrder, SHALLOW, budget);
    noTour = new TourEdges(cities);
  }

  void addOneTo(Population population) {
    int[] tour = new int[cities];
    walks.walk(tour, noTour, noTour);
    population.add(tour, search.improve(tour, noTour::has));
  }
}
