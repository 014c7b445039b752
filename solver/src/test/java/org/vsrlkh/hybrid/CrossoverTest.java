package org.vsrlkh.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.candidates.Landscape;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

class CrossoverTest {
  private static final int SIZE = 600;
  private static final Landscape LANDSCAPE =
      Fixtures.landscape(Fixtures.random(Metric.EUC_2D, SIZE, 5000, 1));

  private final Space space = LANDSCAPE.costs().space();
  private final Rng random = new Rng(1);
  private final Budget budget = Budget.unlimited();
  private final Population population = new Population(SIZE, 12);
  private final AbCycles cycles = new AbCycles(SIZE, random);
  private final Parent first = new Parent(space);
  private final Parent second = new Parent(space);

  CrossoverTest() {
    Founders founders = new Founders(LANDSCAPE, random, budget);
    while (!population.isFull()) {
      founders.addOneTo(population);
    }
    first.load(population.tour(0));
    second.load(population.tour(1));
    cycles.find(first, second, Integer.MAX_VALUE);
  }

  @Test
  void theCyclesAlternateAndCoverEachDifferenceOnce() {
    List<List<Edge>> found = List.of(new ArrayList<>(), new ArrayList<>());
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      for (int index = 0; index < cycles.size(cycle); index++) {
        found
            .get(index % 2)
            .add(
                Fixtures.edge(
                    cycles.city(cycle, index),
                    cycles.city(cycle, (index + 1) % cycles.size(cycle))));
      }
    }

    for (int parent = 0; parent < 2; parent++) {
      Set<Edge> own = new HashSet<>(Fixtures.edgesOf(population.tour(parent)));
      own.removeAll(Fixtures.edgesOf(population.tour(1 - parent)));
      assertThat(found.get(parent)).isNotEmpty().containsExactlyInAnyOrderElementsOf(own);
    }
  }

  @Test
  void allCyclesTogetherTurnOneParentIntoTheOther() {
    int[] child = new int[SIZE];

    builder()
        .build(first, IntStream.range(0, cycles.count()).toArray(), cycles.count(), new Changes());
    first.copyTo(child);

    assertThat(Fixtures.edgesOf(child)).isEqualTo(Fixtures.edgesOf(population.tour(1)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyChildIsATourWithTheClaimedGainAndEntropy(boolean inBlocks) {
    BlockSets blocks = new BlockSets(SIZE, cycles, random, budget);
    blocks.connect(first, second);
    ChildBuilder builder = builder();
    Changes changes = new Changes();
    int[] set = new int[SIZE];
    int[] child = new int[SIZE];
    assertThat(cycles.count()).isGreaterThan(3);
    for (int rank = 0; rank < cycles.count(); rank++) {
      set[0] = rank;
      builder.build(first, set, inBlocks ? blocks.choose(rank, set) : 1, changes);
      first.copyTo(child);
      changes.undo(first);

      assertThat(child).doesNotHaveDuplicates();
      assertThat(changes.gain()).isEqualTo(population.length(0) - space.length(child));
      assertThat(population.entropyChange(changes))
          .isCloseTo(entropyWith(child) - entropyWith(population.tour(0)), within(1e-9));
    }
  }

  @Test
  void generationsShortenThePopulation() {
    Breeder breeder = new Breeder(LANDSCAPE, 20, random, budget);
    long bestFounder = population.length(population.best());
    for (int generation = 0; generation < 20; generation++) {
      breeder.generation(population, generation >= 10);
    }

    assertThat(space.length(population.tour(population.best())))
        .isEqualTo(population.length(population.best()))
        .isLessThan(bestFounder);
  }

  private ChildBuilder builder() {
    return new ChildBuilder(space, new NearCities(LANDSCAPE, budget), cycles, budget);
  }

  private double entropyWith(int[] firstMember) {
    return IntStream.range(0, population.size())
        .mapToObj(member -> member == 0 ? firstMember : population.tour(member))
        .flatMap(tour -> Fixtures.edgesOf(tour).stream())
        .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> -count / 12.0 * Math.log(count / 12.0))
        .sum();
  }
}
