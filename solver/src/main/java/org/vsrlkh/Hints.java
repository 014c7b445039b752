package org.vsrlkh;

import java.util.List;

/**
 * Penalties and candidates from outside, or for outside: what LKH keeps in its {@code PI_FILE} and
 * {@code CANDIDATE_FILE}. Either list is empty, or has an entry for each node.
 *
 * <p>The nodes are the cities. An open path has one more, the last, that joins its ends. An
 * asymmetric problem has each of those n twice: node c is its exit, and node n + c its entrance.
 *
 * @param penalties each node's π, in distance units times {@code precision}
 * @param candidates each node's candidates, best first; at most {@link #MOST_CANDIDATES} are used
 * @param parents each node's parent in the minimum spanning tree, or −1; only given out, never used
 */
public record Hints(List<Long> penalties, List<List<Candidate>> candidates, List<Integer> parents) {
  /** Leaves both to the solver. */
  public static final Hints NONE = new Hints(List.of(), List.of(), List.of());

  /** The longest list that the search takes. */
  public static final int MOST_CANDIDATES = 50;

  /**
   * An edge that the search may add.
   *
   * @param node the node at its far end
   * @param alpha its α, in the penalties' unit; a walk prefers edges whose α is 0
   */
  public record Candidate(int node, long alpha) {}
}
