package org.vsrlkh.auto;

/**
 * What a sweep does.
 *
 * @param thinning only the longest edges may change, one in so many; 1 frees all
 * @param regionSize about how many cities a region has, of those with a free edge
 * @param method how each region is searched
 * @param ascentRounds the rounds of a region's ascent, if the method has one
 * @param effort what the method counts: moves in a chain, trials or members
 */
record Step(int thinning, int regionSize, Method method, int ascentRounds, int effort) {
  /** The ways to search a region. */
  enum Method {
    /** Chains of 3-opt moves among the nearest cities, from the present tour. No ascent. */
    NEAREST,
    /** One descent by chains of 5-opt moves, from the present tour. */
    DESCENT,
    /** Trials of {@code lkh}, merged into the present tour. */
    TRIALS,
    /** The same with 3-opt moves and one more candidate, which gives other trials for less. */
    SHALLOW_TRIALS,
    /** One population of the hybrid, whose champion is the present tour. */
    POPULATION
  }
}
