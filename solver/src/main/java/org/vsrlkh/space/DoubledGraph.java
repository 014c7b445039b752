package org.vsrlkh.space;

import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Budget;

/**
 * An asymmetric problem made symmetric (Jonker and Volgenant 1983). Each of its n cities has an
 * exit c and an entrance n + c, joined by a fixed edge. An exit leads to the others' entrances; two
 * exits or two entrances are too far apart for any good tour.
 */
final class DoubledGraph implements Form {
  private final Form directed;
  private final int cities;
  private final long tooFar;
  private final List<Edge> fixedEdges = new ArrayList<>();

  DoubledGraph(Form directed) {
    this.directed = directed;
    cities = directed.size();
    long range = 0;
    for (int from = 0; from < cities; from++) {
      long largest = 0;
      for (int to = 0; to < cities; to++) {
        largest = Math.max(largest, Math.abs(directed.distance(from, to)));
      }
      range += largest;
      fixedEdges.add(new Edge(from, cities + from));
    }
    tooFar = Math.min(2 * range + 1, Problem.MAX_EXTENT / 4 / (size() + 2));
    for (Edge edge : directed.fixedEdges()) {
      fixedEdges.add(new Edge(edge.from(), cities + edge.to()));
    }
  }

  @Override
  public int size() {
    return 2 * cities;
  }

  @Override
  public Metric metric() {
    return Metric.EXPLICIT;
  }

  @Override
  public long distance(int from, int to) {
    int exit = Math.min(from, to);
    int entrance = Math.max(from, to);
    if (exit >= cities || entrance < cities) {
      return from == to ? 0 : tooFar;
    }
    return directed.distance(exit, entrance - cities);
  }

  @Override
  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  @Override
  public double coordinate(int city, int axis) {
    return directed.coordinate(city % cities, axis);
  }

  @Override
  public double radians(int city, int axis) {
    return directed.radians(city % cities, axis);
  }

  @Override
  public int[] toProblem(int[] tour) {
    int[] fromEntrance = PlainGraph.startingAt(cities, tour);
    boolean forwards = fromEntrance[1] == 0;
    int[] travelled = new int[cities];
    for (int step = 1; step < cities; step++) {
      travelled[step] = fromEntrance[forwards ? 2 * step : size() - 2 * step] % cities;
    }
    return directed.toProblem(travelled);
  }

  @Override
  public int[] fromProblem(int[] tour) {
    int[] travelled = directed.fromProblem(tour);
    int[] doubled = new int[size()];
    for (int step = 0; step < cities; step++) {
      doubled[2 * step] = cities + travelled[step];
      doubled[2 * step + 1] = travelled[step];
    }
    return doubled;
  }

  @Override
  public int firstEntrance() {
    return cities;
  }

  @Override
  public long[] findTolls(Budget budget) {
    return Assignment.tolls(directed, budget);
  }
}
