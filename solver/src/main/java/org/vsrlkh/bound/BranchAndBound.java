package org.vsrlkh.bound;

import java.util.Optional;
import org.vsrlkh.bound.AlphaSearch.Ranking;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

/**
 * Tries to prove a tour optimal, by branching on edges under the 1-tree bound (Held and Karp 1971;
 * Volgenant and Jonker 1982). Only an edge whose α fits between the bound and the tour can be in a
 * shorter one. That leaves a few edges a city, and with a hundred cities the proof mostly takes
 * milliseconds; with several hundred it is mostly out of reach.
 */
public final class BranchAndBound {
  /** With more edges at one city that could be in a shorter tour, there is no hope. */
  private static final int MOST_NEIGHBOURS = 40;

  private static final int ROUNDS = 20;
  private static final double FIRST_STEP = 2.5;
  private static final double STEP_DECAY = 0.9;
  private static final double MOMENTUM = 0.5;

  private final Space space;
  private final int precision;
  private final Budget budget;
  private final long workLimit;
  private int[] best;

  /** The highest scaled bound under which a branch can still hold a shorter tour. */
  private long ceiling;

  private BranchAndBound(OneTree tree, int[] tour, long steps, Budget budget) {
    this.budget = budget;
    space = tree.costs().space();
    precision = tree.costs().precision();
    workLimit = budget.work() + steps;
    best = tour;
    ceiling = (space.length(tour) - 1) * precision;
  }

  /**
   * Returns a proven optimal tour, which is the given one unless a shorter one turned up, or
   * nothing if that takes more than so many steps.
   */
  public static Optional<int[]> solve(OneTree tree, int[] tour, long steps, Budget budget) {
    BranchAndBound search = new BranchAndBound(tree, tour, steps, budget);
    SparseGraph.Builder edges = new SparseGraph.Builder();
    return search.listUsableEdges(tree, edges)
            && search.settle(Branch.root(edges.build(tree.costs()), tree.costs().penalties()))
        ? Optional.of(search.best)
        : Optional.empty();
  }

  private boolean listUsableEdges(OneTree tree, SparseGraph.Builder edges) {
    AlphaSearch search =
        new AlphaSearch(tree, Ranking.BY_ALPHA, MOST_NEIGHBOURS, ceiling - tree.scaledBound());
    for (int city = 0; city < space.size(); city++) {
      int found = search.find(city);
      if (found == MOST_NEIGHBOURS || !spend(AlphaSearch.STEPS_PER_CITY)) {
        return false;
      }
      for (int rank = 0; rank < found; rank++) {
        edges.add(city, search.neighbour(rank));
      }
      for (int which = 0; which < 2 && space.fixedPartner(city, which) >= 0; which++) {
        edges.add(city, space.fixedPartner(city, which));
      }
    }
    return true;
  }

  /** Returns true once the branch is known to hold no tour shorter than the best. */
  private boolean settle(Branch branch) {
    double step = FIRST_STEP;
    double[] direction = new double[space.size()];
    for (int round = 1;
        spend(2L * branch.edgeCount() + space.size());
        round++, step *= STEP_DECAY) {
      long bound = branch.findOneTree();
      if (bound > ceiling) {
        return true;
      }
      double squares = 0;
      boolean isTour = true;
      for (int city = 0; city < direction.length; city++) {
        direction[city] = MOMENTUM * direction[city] + branch.degreeExcess[city];
        squares += direction[city] * direction[city];
        isTour &= branch.degreeExcess[city] == 0;
      }
      if (isTour) {
        best = branch.tour();
        ceiling = bound - precision;
        return true;
      }
      if (round == ROUNDS) {
        branch.dropEdgesBeyond(ceiling - bound);
        int edge = branch.edgeToSplitOn();
        return settle(branch.split(edge, true)) && settle(branch.split(edge, false));
      }
      // Polyak's step: as far as would close the gap if the bound went on rising as it does.
      double move = 1 + step * (double) (ceiling + precision - bound) / Math.max(1, squares);
      for (int city = 0; city < direction.length; city++) {
        branch.penalties[city] += (long) (move * direction[city]);
      }
    }
    return false;
  }

  private boolean spend(long steps) {
    budget.spend(steps);
    return budget.work() < workLimit && !budget.exhausted();
  }
}
