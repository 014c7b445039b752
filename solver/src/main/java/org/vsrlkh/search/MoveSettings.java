package org.vsrlkh.search;

/**
 * The neighbourhood of the local search.
 *
 * @param moveType the most edges in a basic move
 * @param chainMoves the most moves that a chain makes without shortening the tour
 * @param patchingCycles the most cycles that patching joins; below 2 there is no patching
 * @param alternatingCycles the most alternating cycles that patching uses
 * @param patchingStarts the most edges from which one attempt to patch starts
 * @param nonSequential whether to try non-sequential moves at a local optimum
 * @param backsOff whether chains, patches and descents that keep failing are tried less and less
 *     often
 */
public record MoveSettings(
    int moveType,
    int chainMoves,
    int patchingCycles,
    int alternatingCycles,
    int patchingStarts,
    boolean nonSequential,
    boolean backsOff) {
  /**
   * Returns the limit on a chain in the first trial. Only a long chain can carry a walk's long jump
   * across a large instance; in later trials, the merge with the best tour gets rid of them.
   */
  int firstChainMoves() {
    return 20 * chainMoves;
  }

  /** Returns the most edges in a patched move: 9 with the paper's settings. */
  int patchedEdges() {
    return moveType + patchingCycles + Math.max(1, alternatingCycles) - 1;
  }
}
