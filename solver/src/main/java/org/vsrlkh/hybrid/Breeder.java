package org.vsrlkh.hybrid;

import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/**
 * One generation of Nagata and Kobayashi's genetic algorithm (INFORMS J. Computing 25, 2013). The
 * members stand in a random ring. Each has children with the next, and gives way to the child that
 * gains most length for the entropy it costs the population.
 */
final class Breeder {
  /** A child that costs no entropy is rated as if it cost this much. */
  private static final double LEAST_ENTROPY_LOSS = 1e-9;

  private final Space space;
  private final int children;
  private final Rng random;
  private final Budget budget;
  private final AbCycles cycles;
  private final BlockSets blocks;
  private final ChildBuilder builder;
  private final int[] set;
  private Parent parentA;
  private Parent parentB;
  private Changes child = new Changes();
  private Changes bestChild = new Changes();

  Breeder(Landscape landscape, int children, Rng random, Budget budget) {
    this.children = children;
    this.random = random;
    this.budget = budget;
    space = landscape.costs().space();
    cycles = new AbCycles(space.size(), random);
    blocks = new BlockSets(space.size(), cycles, random, budget);
    builder = new ChildBuilder(space, new NearCities(landscape, budget), cycles, budget);
    set = new int[space.size()];
    parentA = new Parent(space);
    parentB = new Parent(space);
  }

  /** Breeds with single AB-cycles, or with blocks of them. */
  void generation(Population population, boolean inBlocks) {
    int[] ring = new int[population.size()];
    for (int member = 0; member < ring.length; member++) {
      ring[member] = member;
    }
    random.shuffle(ring, ring.length);
    parentB.load(population.tour(ring[0]));
    for (int index = 0; index < ring.length && !budget.exhausted(); index++) {
      Parent spent = parentA;
      parentA = parentB;
      parentB = spent;
      int mate = ring[(index + 1) % ring.length];
      parentB.load(population.tour(mate));
      long copyOfMateGain = population.length(ring[index]) - population.length(mate);
      if (findBestChild(population, inBlocks, copyOfMateGain)) {
        population.replaceByChild(ring[index], parentA, bestChild);
        assert population.length(ring[index]) == space.length(population.tour(ring[index]))
            : "a child's gain differs from the change in length";
      }
    }
  }

  private boolean findBestChild(Population population, boolean inBlocks, long copyOfMateGain) {
    cycles.find(parentA, parentB, inBlocks ? Integer.MAX_VALUE : children);
    budget.spend(space.size() / 3 + cycles.differingEdges());
    if (inBlocks) {
      blocks.connect(parentA, parentB);
    }
    double bestRating = 0;
    for (int rank = 0; rank < Math.min(children, cycles.count()); rank++) {
      set[0] = rank;
      int setSize = inBlocks ? blocks.choose(rank, set) : 1;
      builder.build(parentA, set, setSize, child);
      child.undo(parentA);
      // A child as long as parent B is most likely B again, which adds nothing.
      if (child.gain() > 0 && child.gain() != copyOfMateGain) {
        double rating =
            (double) child.gain() / Math.max(LEAST_ENTROPY_LOSS, -population.entropyChange(child));
        if (rating > bestRating) {
          bestRating = rating;
          Changes beaten = bestChild;
          bestChild = child;
          child = beaten;
        }
      }
    }
    return bestRating > 0;
  }
}
