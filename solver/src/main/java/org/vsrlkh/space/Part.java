package org.vsrlkh.space;

import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;

/** Some cities of a graph with coordinates, with fixed edges of their own. */
final class Part implements Graph {
  private final Graph whole;
  private final int[] cities;
  private final List<Edge> fixedEdges;
  private int dummy = -1;

  /** Takes the cities in the whole's numbers, and the edges in places of that array. */
  Part(Graph whole, int[] cities, List<Edge> fixedEdges) {
    this.whole = whole;
    this.cities = cities;
    this.fixedEdges = fixedEdges;
    for (int place = 0; place < cities.length && whole.dummy() >= 0; place++) {
      dummy = cities[place] == whole.dummy() ? place : dummy;
    }
  }

  @Override
  public int size() {
    return cities.length;
  }

  @Override
  public Metric metric() {
    return whole.metric();
  }

  @Override
  public long distance(int from, int to) {
    return whole.distance(cities[from], cities[to]);
  }

  @Override
  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  @Override
  public double coordinate(int city, int axis) {
    return whole.coordinate(cities[city], axis);
  }

  @Override
  public double radians(int city, int axis) {
    return whole.radians(cities[city], axis);
  }

  @Override
  public int dummy() {
    return dummy;
  }
}
