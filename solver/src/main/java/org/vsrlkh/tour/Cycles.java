package org.vsrlkh.tour;

/**
 * What an exchange would make of a tour: the paths into which its removed edges cut the tour, and
 * the cycles into which its added edges join them (Helsgaun 2009). One cycle means a valid move.
 *
 * <p>Path p runs forwards from just after the p-th cut to the next cut. Its first city is terminal
 * 2p, its last terminal 2p + 1.
 */
public final class Cycles {
  private final Tour tour;
  private final int[] cutOfEdge = new int[Exchange.MAX_EDGES];
  private final int[] earlierEnd = new int[Exchange.MAX_EDGES];
  private final int[] cuts = new int[Exchange.MAX_EDGES];
  private final int[] terminalOfEnd = new int[2 * Exchange.MAX_EDGES];
  private final int[] endOfTerminal = new int[2 * Exchange.MAX_EDGES];
  private final int[] cycleOfPath = new int[Exchange.MAX_EDGES];
  private int paths;

  /** Makes an analyser for moves on the given tour. */
  public Cycles(Tour tour) {
    this.tour = tour;
  }

  /** Analyses the first {@code edges} edges of an exchange, and returns the number of cycles. */
  public int count(Exchange move, int edges) {
    paths = edges;
    for (int edge = 0; edge < edges; edge++) {
      int from = move.city(2 * edge);
      int backwards = tour.runsBackwards(from, move.city(2 * edge + 1));
      int cut = tour.position(from) - backwards;
      earlierEnd[edge] = 2 * edge + backwards;
      cutOfEdge[edge] = cut + (tour.size() & (cut >> 31));
    }
    // Counting ranks takes more comparisons than sorting, but none of them is a branch.
    for (int edge = 0; edge < edges; edge++) {
      int rank = 0;
      for (int other = 0; other < edges; other++) {
        rank += (cutOfEdge[other] - cutOfEdge[edge]) >>> 31;
      }
      cuts[rank] = cutOfEdge[edge];
      pair(earlierEnd[edge], 2 * rank - 1 + (2 * edges & ((rank - 1) >> 31)));
      pair(earlierEnd[edge] ^ 1, 2 * rank);
    }
    int cycles = 0;
    for (int unseen = (1 << edges) - 1; unseen != 0; cycles++) {
      int start = 2 * Integer.numberOfTrailingZeros(unseen);
      int terminal = start;
      do {
        cycleOfPath[terminal >> 1] = cycles;
        unseen &= ~(1 << (terminal >> 1));
        terminal = joinedTo(move, terminal ^ 1);
      } while (terminal != start);
    }
    return cycles;
  }

  /** Returns the cycle that a path belongs to. */
  public int cycleOfPath(int path) {
    return cycleOfPath[path];
  }

  /** Returns the path that holds a city. */
  public int pathOf(int city) {
    int position = tour.position(city);
    int path = -1;
    for (int cut = 0; cut < paths; cut++) {
      path += (cuts[cut] - position) >>> 31;
    }
    return path + (paths & (path >> 31));
  }

  /** Returns the number of cities on a path. */
  public int pathSize(int path) {
    return path + 1 < paths ? cuts[path + 1] - cuts[path] : cuts[0] + tour.size() - cuts[path];
  }

  /** Returns the city at a terminal. */
  public int cityAt(Exchange move, int terminal) {
    return move.city(endOfTerminal[terminal]);
  }

  /** Returns the terminal to which an added edge joins a terminal. */
  public int joinedTo(Exchange move, int terminal) {
    return terminalOfEnd[move.mate(endOfTerminal[terminal])];
  }

  private void pair(int end, int terminal) {
    terminalOfEnd[end] = terminal;
    endOfTerminal[terminal] = end;
  }
}
