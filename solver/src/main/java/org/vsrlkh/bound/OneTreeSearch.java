package org.vsrlkh.bound;

import java.util.Arrays;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.NeighbourQuery;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.DisjointSets;

/**
 * Finds the exact minimum 1-tree of the complete graph by Borůvka's algorithm on the k-d tree, in
 * about O(n log² n) time for coordinates.
 */
final class OneTreeSearch implements NeighbourQuery {
  private static final int STEPS_PER_QUERY = 50;

  private final Costs costs;
  private final Space space;
  private final Budget budget;
  private final long[] leastPenaltyInNode;
  private final DisjointSets trees;
  private final int[] ends;
  private int edgeCount;

  private final long[] treeOf;
  private long[] lowestTreeInNode = new long[0];
  private long[] highestTreeInNode = new long[0];

  private int origin;
  private int barred = -1;
  private int cheapest;
  private long cheapestCost;

  OneTreeSearch(Costs costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    space = costs.space();
    leastPenaltyInNode = space.tree().minima(costs.penalties());
    trees = new DisjointSets(space.size());
    treeOf = new long[space.size()];
    ends = new int[2 * space.size()];
  }

  /** Returns the ends of the 1-tree's edges, or nothing if the budget ran out. */
  int[] run() {
    for (int city = 0; city < space.size(); city++) {
      for (int which = 0; which < 2 && space.fixedPartner(city, which) >= 0; which++) {
        join(city, space.fixedPartner(city, which));
      }
    }
    // A city's cheapest edge out of its tree only gets dearer as the trees grow.
    long[] costAtLeast = new long[space.size()];
    Arrays.fill(costAtLeast, Long.MIN_VALUE);
    while (edgeCount < space.size() - 1) {
      if (!joinEachTreeToItsNearest(costAtLeast)) {
        return new int[0];
      }
    }
    addSpecialEdge();
    return ends;
  }

  private boolean joinEachTreeToItsNearest(long[] costAtLeast) {
    int size = space.size();
    for (int city = 0; city < size; city++) {
      treeOf[city] = trees.find(city);
    }
    summariseTrees();
    long[] exitCost = new long[size];
    Arrays.fill(exitCost, Long.MAX_VALUE);
    int[] exit = new int[2 * size];
    for (int city = 0; city < size; city++) {
      int tree = (int) treeOf[city];
      if (costAtLeast[city] < exitCost[tree]) {
        findCheapest(city, exitCost[tree]);
        costAtLeast[city] = cheapestCost;
        if (cheapest >= 0) {
          exitCost[tree] = cheapestCost;
          exit[2 * tree] = city;
          exit[2 * tree + 1] = cheapest;
        }
        if (budget.exhausted()) {
          return false;
        }
      }
    }
    for (int tree = 0; tree < size; tree++) {
      if (treeOf[tree] == tree) {
        join(exit[2 * tree], exit[2 * tree + 1]);
      }
    }
    return true;
  }

  private void addSpecialEdge() {
    int size = space.size();
    int[] degree = new int[size];
    int[] neighbour = new int[size];
    for (int end = 0; end < 2 * edgeCount; end++) {
      degree[ends[end]]++;
      neighbour[ends[end]] = ends[end ^ 1];
    }
    for (int city = 0; city < size; city++) {
      treeOf[city] = city;
    }
    summariseTrees();
    long dearest = Long.MIN_VALUE;
    for (int city = 0; city < size; city++) {
      if (degree[city] == 1) {
        barred = neighbour[city];
        findCheapest(city, Long.MAX_VALUE);
        if (cheapestCost > dearest) {
          dearest = cheapestCost;
          ends[2 * size - 2] = city;
          ends[2 * size - 1] = cheapest;
        }
      }
    }
  }

  private void summariseTrees() {
    lowestTreeInNode = space.tree().minima(treeOf);
    highestTreeInNode = space.tree().maxima(treeOf);
  }

  private void findCheapest(int city, long below) {
    origin = city;
    cheapest = -1;
    cheapestCost = below;
    space.search(city, this);
    budget.spend(STEPS_PER_QUERY);
  }

  private void join(int a, int b) {
    if (trees.union(a, b)) {
      ends[2 * edgeCount] = a;
      ends[2 * edgeCount + 1] = b;
      edgeCount++;
    }
  }

  @Override
  public boolean worthVisiting(int node, long distance) {
    long leastCost =
        costs.precision() * distance + costs.penalties()[origin] + leastPenaltyInNode[node];
    return leastCost < cheapestCost
        && (lowestTreeInNode[node] != treeOf[origin] || highestTreeInNode[node] != treeOf[origin]);
  }

  @Override
  public void offer(int city) {
    if (treeOf[city] != treeOf[origin] && city != barred) {
      long cost = costs.of(origin, city);
      if (cost < cheapestCost) {
        cheapestCost = cost;
        cheapest = city;
      }
    }
  }
}
