package org.vsrlkh.search;

import java.util.List;
import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.candidates.Selection;
import org.vsrlkh.learning.Learner;
import org.vsrlkh.learning.LearningSettings;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Crew;
import org.vsrlkh.support.Rng;
import org.vsrlkh.tour.TourEdges;

/**
 * The tour for a limit that is too short for a trial: a greedy tour, improved by short chains of
 * 3-opt moves among the nearest cities. It needs no penalties, and involves no randomness.
 */
public final class QuickTour {
  private static final int NEAREST = 6;

  /** Single moves gain most for their time, so they come before chains. */
  private static final List<MoveSettings> PASSES =
      List.of(MoveSettings.threeOpt(0), MoveSettings.threeOpt(1));

  /** About a tenth of a second, in which single moves finish on some 20,000 cities. */
  private static final long STEPS_PAST_THE_LIMIT = 4_000_000;

  private static final long STEPS_TO_SET_UP = 20;

  private QuickTour() {}

  /**
   * Finishes the greedy tour, and improves it for as long as time lasts. Like preprocessing, that
   * counts against no work limit.
   */
  public static int[] of(Space space, Budget time) {
    Budget budget = time.withGrace(STEPS_PAST_THE_LIMIT);
    Selection nearest = Selection.nearest(space, NEAREST, Crew.alone());
    int[] tour = GreedyTour.of(space, nearest);
    budget.spend(STEPS_TO_SET_UP * tour.length);
    if (!space.hasOneTour() && !budget.exhausted()) {
      Costs costs = new Costs(space, 1, new long[space.size()]);
      Candidates candidates = Candidates.inFixedOrder(costs, nearest);
      Learner inListOrder = new Learner(candidates, LearningSettings.NONE, new Rng(0));
      for (int pass = 0; pass < PASSES.size() && !budget.exhausted(); pass++) {
        new LocalSearch(costs, candidates, inListOrder, PASSES.get(pass), budget)
            .improve(tour, new TourEdges(tour.length));
      }
    }
    return tour;
  }
}
