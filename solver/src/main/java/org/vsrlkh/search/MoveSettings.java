package org.vsrlkh.search;

/**
 * The neighbourhood of the local search.
 *
 * @param moveType the most edges in a basic move
 * @param patchingCycles the most cycles that patching joins; below 2 there is no patching
 * @param alternatingCycles the most alternating cycles that patching uses
 * @param nonSequential whether to try non-sequential moves at a local optimum
 */
public record MoveSettings(
    int moveType, int patchingCycles, int alternatingCycles, boolean nonSequential) {
  /** Returns the most edges in a patched move: 9 with the paper's settings. */
  int patchedEdges() {
    return moveType + patchingCycles + Math.max(1, alternatingCycles) - 1;
  }
}
