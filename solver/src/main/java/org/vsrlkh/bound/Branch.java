package org.vsrlkh.bound;

import java.util.Arrays;

/**
 * A set of tours in the {@link BranchAndBound}: those that use only some edges of a sparse graph,
 * and all of some of these. It finds their minimum 1-tree by Kruskal's algorithm, with city 0 as
 * the special one.
 */
final class Branch {
  /** The bound of a branch that holds no tour. */
  static final long EMPTY = Long.MAX_VALUE;

  /** Sorts a forced edge before all others, and keeps any other from replacing it. */
  private static final long FORCED = Long.MIN_VALUE / 4;

  final long[] penalties;

  /** Each city's degree in the last 1-tree, less 2. */
  final int[] degreeExcess;

  private final SparseGraph graph;
  private final boolean[] forced;

  /** The edges that are left, by their cost in the last 1-tree, and whether it took them. */
  private final int[] edges;

  private final long[] costs;
  private final boolean[] taken;
  private int count;

  /** For each edge of the graph, how many of this branch's 1-trees had it. */
  private final int[] timesTaken;

  private int trees;

  /** Kruskal's forest, uncompressed, so that it tells at what cost two cities were joined. */
  private final int[] parents;

  private final int[] sizes;
  private final long[] joinedAt;
  private long dearerSpecialCost;

  /** Makes the branch of all the graph's tours. */
  static Branch root(SparseGraph graph, long[] penalties) {
    boolean[] forced = new boolean[graph.edges()];
    for (int edge : graph.fixedEdges) {
      forced[edge] = true;
    }
    int[] all = new int[graph.edges()];
    for (int edge = 0; edge < all.length; edge++) {
      all[edge] = edge;
    }
    return new Branch(graph, all, forced, penalties.clone());
  }

  private Branch(SparseGraph graph, int[] edges, boolean[] forced, long[] penalties) {
    this.graph = graph;
    this.edges = edges;
    this.forced = forced;
    this.penalties = penalties;
    count = edges.length;
    costs = new long[count];
    taken = new boolean[count];
    timesTaken = new int[graph.edges()];
    degreeExcess = new int[graph.cities];
    parents = new int[graph.cities];
    sizes = new int[graph.cities];
    joinedAt = new long[graph.cities];
  }

  int edgeCount() {
    return count;
  }

  /** Returns the tours of this branch that have an edge, or those that lack it. */
  Branch split(int edge, boolean with) {
    boolean[] nowForced = forced.clone();
    nowForced[edge] = with;
    int[] forcedAt = new int[graph.cities];
    for (int index = 0; index < count; index++) {
      if (nowForced[edges[index]]) {
        forcedAt[graph.from[edges[index]]]++;
        forcedAt[graph.to[edges[index]]]++;
      }
    }
    int[] kept = new int[count];
    int keptCount = 0;
    for (int index = 0; index < count; index++) {
      int other = edges[index];
      boolean hasRoom = forcedAt[graph.from[other]] < 2 && forcedAt[graph.to[other]] < 2;
      if (nowForced[other] || (hasRoom && other != edge)) {
        kept[keptCount++] = other;
      }
    }
    return new Branch(graph, Arrays.copyOf(kept, keptCount), nowForced, penalties.clone());
  }

  /** Finds the minimum 1-tree under the penalties, and returns its bound or {@link #EMPTY}. */
  long findOneTree() {
    sortByCost();
    trees++;
    long bound = 0;
    for (int city = 0; city < parents.length; city++) {
      parents[city] = city;
      sizes[city] = 1;
      joinedAt[city] = Long.MAX_VALUE;
      degreeExcess[city] = -2;
      bound -= 2 * penalties[city];
    }
    int missing = parents.length;
    for (int index = 0; index < count; index++) {
      taken[index] = missing > 0 && take(graph.from[edges[index]], graph.to[edges[index]], index);
      if (taken[index]) {
        missing--;
        timesTaken[edges[index]]++;
        degreeExcess[graph.from[edges[index]]]++;
        degreeExcess[graph.to[edges[index]]]++;
        bound += graph.cost(edges[index], penalties);
      } else if (costs[index] == FORCED) {
        return EMPTY;
      }
    }
    return missing == 0 ? bound : EMPTY;
  }

  /** Drops the edges that would add more than {@code slack} to the last 1-tree. */
  void dropEdgesBeyond(long slack) {
    int kept = 0;
    for (int index = 0; index < count; index++) {
      int edge = edges[index];
      if (taken[index] || costs[index] - replacedCost(graph.from[edge], graph.to[edge]) <= slack) {
        edges[kept] = edge;
        taken[kept++] = taken[index];
      }
    }
    count = kept;
  }

  /**
   * Returns a free edge that the 1-trees so far were divided on, so that both having it and lacking
   * it raise the bound; the longer, the more they do.
   */
  int edgeToSplitOn() {
    int chosen = -1;
    double highest = -1;
    for (int index = 0; index < count; index++) {
      int edge = edges[index];
      double score =
          (double) timesTaken[edge]
              * (trees - timesTaken[edge])
              * (1 + Math.abs((double) graph.scaledDistance[edge]));
      if (!forced[edge] && score > highest) {
        highest = score;
        chosen = edge;
      }
    }
    return chosen;
  }

  /** Returns the cities in order, if the last 1-tree is a tour. */
  int[] tour() {
    // The XOR of a city's two neighbours gives one of them from the other.
    int[] bothNeighbours = new int[graph.cities];
    int[] tour = new int[graph.cities];
    for (int index = 0; index < count; index++) {
      if (taken[index]) {
        int from = graph.from[edges[index]];
        int to = graph.to[edges[index]];
        bothNeighbours[from] ^= to;
        bothNeighbours[to] ^= from;
        tour[1] = from == 0 ? to : tour[1];
      }
    }
    for (int step = 2; step < tour.length; step++) {
      tour[step] = bothNeighbours[tour[step - 1]] ^ tour[step - 2];
    }
    return tour;
  }

  /** By insertion, since a round of the ascent leaves the order nearly as it was. */
  private void sortByCost() {
    for (int index = 0; index < count; index++) {
      int edge = edges[index];
      long cost = forced[edge] ? FORCED : graph.cost(edge, penalties);
      int place = index;
      for (; place > 0 && costs[place - 1] > cost; place--) {
        costs[place] = costs[place - 1];
        edges[place] = edges[place - 1];
      }
      costs[place] = cost;
      edges[place] = edge;
    }
  }

  /** An edge's first city is the lower, so only that one can be the special city. */
  private boolean take(int from, int to, int index) {
    if (from == 0) {
      boolean hasRoom = degreeExcess[0] < 0;
      dearerSpecialCost = hasRoom ? costs[index] : dearerSpecialCost;
      return hasRoom;
    }
    int one = rootOf(from);
    int other = rootOf(to);
    if (one == other) {
      return false;
    }
    int smaller = sizes[one] < sizes[other] ? one : other;
    parents[smaller] = one ^ other ^ smaller;
    sizes[parents[smaller]] += sizes[smaller];
    joinedAt[smaller] = costs[index];
    return true;
  }

  private int rootOf(int city) {
    int root = city;
    while (parents[root] != root) {
      root = parents[root];
    }
    return root;
  }

  /** Returns the cost of the tree edge that an edge between two cities would replace. */
  private long replacedCost(int from, int to) {
    if (from == 0) {
      return dearerSpecialCost;
    }
    long dearest = FORCED;
    for (int one = from, other = to; one != other; ) {
      // Towards a root the costs only rise, so the side that was joined first goes up first. At
      // equal costs the smaller tree is the lower one.
      boolean oneFirst =
          joinedAt[one] == joinedAt[other]
              ? sizes[one] < sizes[other]
              : joinedAt[one] < joinedAt[other];
      dearest = joinedAt[oneFirst ? one : other];
      one = oneFirst ? parents[one] : one;
      other = oneFirst ? other : parents[other];
    }
    return dearest;
  }
}
