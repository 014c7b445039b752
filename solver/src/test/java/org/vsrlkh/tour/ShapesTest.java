package org.vsrlkh.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vsrlkh.Fixtures;
import org.vsrlkh.generate.Family;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;

class ShapesTest {
  private static final int SIZE = 12;

  @Test
  void theTableAgreesWithTracingTheCyclesAsTheLastEdgesChange() {
    Costs costs = new Costs(new Space(Family.UNIFORM.generate(SIZE, 1)), 1, new long[SIZE]);
    Tour tour = new Tour(costs, Budget.unlimited());
    Exchange move = new Exchange();
    Shapes shapes = new Shapes(tour, move, 5);
    Random random = new Random(1);
    for (int seed = 0; seed < 100; seed++) {
      tour.reset(Fixtures.shuffled(SIZE, seed));
      for (int attempt = 0, edges = 0; attempt < 200; attempt++) {
        edges = edges == 5 ? random.nextInt(5) : edges;
        int link = random.nextInt(2 * SIZE);
        if (!move.removes(edges, link / 2, tour.neighbours()[link])) {
          shapes.remove(edges++, link / 2, tour.neighbours()[link]);
          move.closeCycle(0, edges);

          assertThat(shapes.cycles(edges)).isEqualTo(new Cycles(tour).count(move, edges));
        }
      }
    }
  }
}
