package org.vsrlkh.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vsrlkh.Fixtures;
import org.vsrlkh.bound.AlphaSearch.Ranking;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.DisjointSets;

class AlphaSearchTest {
  @ParameterizedTest
  @EnumSource(Metric.class)
  void alphaIsWhatTheMinimumOneTreeGrowsByToContainTheEdge(Metric metric) {
    OneTree tree = treeUnderRandomPenalties(metric, 40);
    Costs costs = tree.costs();
    List<Edge> cheapestFirst = cheapestFirst(costs);
    long minimum = oneTreeCost(costs, cheapestFirst, tree.specialCity());
    AlphaSearch search = new AlphaSearch(tree, Ranking.BY_ALPHA, 39, Long.MAX_VALUE);

    assertThat(tree.scaledBound()).isEqualTo(costs.withoutPenalties(minimum));
    for (int city = 0; city < 40; city++) {
      assertThat(search.find(city)).isEqualTo(39);
      for (int rank = 0; rank < 39; rank++) {
        List<Edge> forcedFirst = new ArrayList<>(cheapestFirst);
        forcedFirst.remove(Fixtures.edge(city, search.neighbour(rank)));
        forcedFirst.add(0, Fixtures.edge(city, search.neighbour(rank)));
        assertThat(search.alpha(rank))
            .isEqualTo(oneTreeCost(costs, forcedFirst, tree.specialCity()) - minimum);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void pruningLosesNoNeighbour(Metric metric) {
    OneTree tree = treeUnderRandomPenalties(metric, 250);
    assertThat(tree.scaledBound())
        .isEqualTo(
            tree.costs()
                .withoutPenalties(
                    oneTreeCost(tree.costs(), cheapestFirst(tree.costs()), tree.specialCity())));
    for (Ranking ranking : List.of(Ranking.BY_ALPHA, new Ranking(1, 1), new Ranking(0.01, 1))) {
      AlphaSearch all = new AlphaSearch(tree, ranking, 249, Long.MAX_VALUE);
      AlphaSearch five = new AlphaSearch(tree, ranking, 5, Long.MAX_VALUE);
      for (int city = 0; city < 250; city++) {
        all.find(city);
        five.find(city);
        assertThat(IntStream.range(0, 5).mapToLong(five::alpha).toArray())
            .isEqualTo(IntStream.range(0, 5).mapToLong(all::alpha).toArray());
      }
    }
  }

  private static OneTree treeUnderRandomPenalties(Metric metric, int size) {
    Space space = new Space(Fixtures.random(metric, size, 1000, size));
    long[] penalties = new Random(1).longs(size, -5000, 5000).toArray();
    return OneTree.of(new Costs(space, 100, penalties), Budget.unlimited()).orElseThrow();
  }

  private static List<Edge> cheapestFirst(Costs costs) {
    List<Edge> edges = new ArrayList<>();
    for (int high = 0; high < costs.space().size(); high++) {
      for (int low = 0; low < high; low++) {
        edges.add(new Edge(low, high));
      }
    }
    edges.sort(Comparator.comparingLong(edge -> costs.of(edge.from(), edge.to())));
    return edges;
  }

  /** The paper's definition, greedily: a spanning tree of the others, and two edges at one city. */
  private static long oneTreeCost(Costs costs, List<Edge> edges, int special) {
    DisjointSets trees = new DisjointSets(costs.space().size());
    int atSpecial = 0;
    long total = 0;
    for (Edge edge : edges) {
      boolean touchesSpecial = edge.from() == special || edge.to() == special;
      if (touchesSpecial ? atSpecial++ < 2 : trees.union(edge.from(), edge.to())) {
        total += costs.of(edge.from(), edge.to());
      }
    }
    return total;
  }
}
