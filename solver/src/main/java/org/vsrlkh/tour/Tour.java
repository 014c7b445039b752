package org.vsrlkh.tour;

import org.vsrlkh.space.Costs;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/**
 * A tour of at least three cities under local search.
 *
 * <p>City c has two links, 2c and 2c + 1, each with a neighbour and that edge's cost. The search
 * mostly needs both neighbours in no particular order, which costs it one array access; direction
 * and position are looked up only to test a promising move.
 */
public final class Tour {
  private final Costs costs;
  private final Budget budget;
  private final int size;

  /** Link 2c leads to the city before c in its segment's array, 2c + 1 to the one after. */
  private final int[] neighbours;

  private final long[] linkCosts;
  private final SegmentOrder order;
  private final Cycles cycles = new Cycles(this);
  private final int[] scratch;
  private final int[] linkOfEnd = new int[2 * Exchange.MAX_EDGES];
  private long cost;
  private long hash;

  /** Makes room for a tour; {@link #reset} gives it its cities. */
  public Tour(Costs costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    size = costs.space().size();
    neighbours = new int[2 * size];
    linkCosts = new long[2 * size];
    order = new SegmentOrder(size);
    scratch = new int[size];
  }

  /** Becomes the tour through the given cities. */
  public void reset(int[] cities) {
    cost = 0;
    hash = 0;
    int from = cities[size - 1];
    for (int to : cities) {
      long edgeCost = costs.of(from, to);
      neighbours[2 * from + 1] = to;
      neighbours[2 * to] = from;
      linkCosts[2 * from + 1] = edgeCost;
      linkCosts[2 * to] = edgeCost;
      cost += edgeCost;
      hash ^= Rng.edgeHash(from, to);
      from = to;
    }
    order.layOut(cities);
    budget.spend(size);
  }

  /** Returns the number of cities. */
  public int size() {
    return size;
  }

  /** Returns the length, in plain distance units. */
  public long length() {
    return costs.withoutPenalties(cost) / costs.precision();
  }

  /** Returns a hash of the set of edges. */
  public long hash() {
    return hash;
  }

  /** Returns the neighbour at the far end of each link, for reading only. */
  public int[] neighbours() {
    return neighbours;
  }

  /** Returns the cost of each link, for reading only. */
  public long[] linkCosts() {
    return linkCosts;
  }

  /** Returns the link from a city to the next one. */
  public int forwardLink(int city) {
    return 2 * city + 1 - order.reversed(city);
  }

  /** Returns the link from a city to one of its two neighbours. */
  public int linkTo(int city, int neighbour) {
    return 2 * city + (-(neighbours[2 * city] ^ neighbour) >>> 31);
  }

  /** Tells whether the edge is in the tour. */
  public boolean hasEdge(int a, int b) {
    return neighbours[2 * a] == b || neighbours[2 * a + 1] == b;
  }

  /** Returns a number from 0 to n − 1 that rises by one, cyclically, from a city to the next. */
  public int position(int city) {
    return order.position(city);
  }

  /** Writes the cities in tour order. */
  public void copyTo(int[] cities) {
    order.copyTo(cities);
  }

  /**
   * Makes the move given by the first {@code edges} edges of an exchange. Links may change sides.
   *
   * @throws IllegalArgumentException if the move does not give a tour
   */
  public void apply(Exchange move, int edges) {
    if (cycles.count(move, edges) != 1) {
      throw new IllegalArgumentException("the exchange splits the tour");
    }
    reorder(move, edges);
    relink(move, edges);
    if (order.isCrowded()) {
      layOutAfresh();
    }
  }

  /** Returns 1 if a tour edge leads from the later city to the earlier one, else 0. */
  int runsBackwards(int from, int to) {
    return linkTo(from, to) ^ forwardLink(from);
  }

  /** Leaves the longest path where it is, and strings the others behind it. */
  private void reorder(Exchange move, int edges) {
    int longest = 0;
    for (int edge = 0; edge < edges; edge++) {
      order.cutBetween(move.city(2 * edge), move.city(2 * edge + 1));
      if (cycles.pathSize(edge) > cycles.pathSize(longest)) {
        longest = edge;
      }
    }
    int terminal = cycles.joinedTo(move, 2 * longest + 1);
    for (; terminal != 2 * longest; terminal = cycles.joinedTo(move, terminal ^ 1)) {
      order.queuePath(
          cycles.cityAt(move, terminal), cycles.cityAt(move, terminal ^ 1), (terminal & 1) == 0);
    }
    int moved =
        order.placeQueuedPaths(
            cycles.cityAt(move, 2 * longest), cycles.cityAt(move, 2 * longest + 1));
    budget.spend(8 * edges + moved / 2);
  }

  private void relink(Exchange move, int edges) {
    for (int end = 0; end < 2 * edges; end++) {
      linkOfEnd[end] = linkTo(move.city(end), move.city(end ^ 1));
    }
    for (int edge = 0; edge < edges; edge++) {
      cost -= linkCosts[linkOfEnd[2 * edge]];
      hash ^= Rng.edgeHash(move.city(2 * edge), move.city(2 * edge + 1));
    }
    for (int end = 0; end < 2 * edges; end++) {
      int mate = move.mate(end);
      if (end < mate) {
        long edgeCost = costs.of(move.city(end), move.city(mate));
        neighbours[linkOfEnd[end]] = move.city(mate);
        neighbours[linkOfEnd[mate]] = move.city(end);
        linkCosts[linkOfEnd[end]] = edgeCost;
        linkCosts[linkOfEnd[mate]] = edgeCost;
        cost += edgeCost;
        hash ^= Rng.edgeHash(move.city(end), move.city(mate));
      }
    }
  }

  private void layOutAfresh() {
    for (int city = 0; city < size; city++) {
      if (order.reversed(city) == 1) {
        int neighbour = neighbours[2 * city];
        neighbours[2 * city] = neighbours[2 * city + 1];
        neighbours[2 * city + 1] = neighbour;
        long linkCost = linkCosts[2 * city];
        linkCosts[2 * city] = linkCosts[2 * city + 1];
        linkCosts[2 * city + 1] = linkCost;
      }
    }
    order.copyTo(scratch);
    order.layOut(scratch);
    budget.spend(size / 2);
  }
}
