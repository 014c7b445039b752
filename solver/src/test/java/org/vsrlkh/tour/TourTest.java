package org.vsrlkh.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.DisjointSets;

class TourTest {
  /** The model is a plain list of edges, and its cycles are counted by union-find. */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 9, 17, 150})
  void randomExchangesAgreeWithAListOfEdges(int size) {
    Random random = new Random(size);
    Space space = new Space(Fixtures.random(Metric.EUC_2D, size, 1000, size));
    Costs costs = new Costs(space, 100, random.longs(size, -900, 900).toArray());
    int[] cities = Fixtures.shuffled(size, 1);
    Tour tour = new Tour(costs, Budget.unlimited());
    tour.reset(cities);
    int made = 0;
    for (int attempt = 0; attempt < 800; attempt++) {
      int edges = 2 + random.nextInt(Math.min(size, 9) - 1);
      Exchange move = randomExchange(cities, edges, random);
      List<Edge> model = new ArrayList<>(Fixtures.edgesOf(cities));
      for (int end = 0; end < 2 * edges; end++) {
        if (end % 2 == 0) {
          model.remove(Fixtures.edge(move.city(end), move.city(end + 1)));
        }
        if (end < move.mate(end)) {
          model.add(Fixtures.edge(move.city(end), move.city(move.mate(end))));
        }
      }
      DisjointSets parts = new DisjointSets(size);
      long cycles = model.stream().filter(edge -> !parts.union(edge.from(), edge.to())).count();

      assertThat(new Cycles(tour).count(move, edges)).isEqualTo(cycles);
      if (cycles > 1) {
        assertThatIllegalArgumentException().isThrownBy(() -> tour.apply(move, edges));
        continue;
      }
      tour.apply(move, edges);
      tour.copyTo(cities);
      made++;
      assertThat(Fixtures.edgesOf(cities)).isEqualTo(new HashSet<>(model));
      assertConsistent(tour, cities, costs);
    }
    assertThat(made).isGreaterThan(100);
  }

  private static void assertConsistent(Tour tour, int[] cities, Costs costs) {
    for (int index = 0; index < cities.length; index++) {
      int city = cities[index];
      int next = cities[(index + 1) % cities.length];
      assertThat(tour.neighbours()[tour.forwardLink(city)]).isEqualTo(next);
      assertThat(tour.linkCosts()[tour.linkTo(next, city)]).isEqualTo(costs.of(city, next));
      assertThat(tour.position(next)).isEqualTo((tour.position(city) + 1) % cities.length);
    }
    Tour fresh = new Tour(costs, Budget.unlimited());
    fresh.reset(cities);
    assertThat(tour.hash()).isEqualTo(fresh.hash());
    assertThat(tour.length()).isEqualTo(costs.space().length(cities));
  }

  private static Exchange randomExchange(int[] cities, int edges, Random random) {
    Exchange move = new Exchange();
    int[] places = Arrays.copyOf(Fixtures.shuffled(cities.length, random.nextLong()), edges);
    for (int edge = 0; edge < edges; edge++) {
      int side = random.nextInt(2);
      move.remove(
          edge,
          cities[(places[edge] + side) % cities.length],
          cities[(places[edge] + 1 - side) % cities.length]);
    }
    int firstCycle = edges >= 4 && random.nextBoolean() ? 2 : edges;
    move.closeCycle(0, firstCycle);
    if (firstCycle < edges) {
      move.closeCycle(firstCycle, edges);
    }
    return move;
  }
}
