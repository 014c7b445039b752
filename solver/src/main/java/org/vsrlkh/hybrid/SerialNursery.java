package org.vsrlkh.hybrid;

import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/** One member after another, each of which knows what became of those before it. */
final class SerialNursery implements Nursery {
  private final Founders founders;
  private final Breeder breeder;
  private final Budget budget;

  SerialNursery(Landscape landscape, int children, Rng random, Budget budget) {
    this.budget = budget;
    founders = new Founders(landscape, Founders.nearCities(landscape, budget), random, budget);
    breeder =
        new Breeder(
            landscape.costs().space(),
            ChildBuilder.nearCities(landscape, budget),
            children,
            random,
            budget);
  }

  @Override
  public void found(Population population) {
    while (!population.isFull() && !budget.exhausted()) {
      population.add(founders.make(population.size()));
    }
  }

  @Override
  public void generation(Population population, boolean inBlocks) {
    breeder.generation(population, inBlocks);
  }

  @Override
  public long borrow(int[] tour, int[] donor) {
    return breeder.borrow(tour, donor);
  }
}
