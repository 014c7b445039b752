package org.vsrlkh.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;

/** Some of a graph's cities, among them all that have a fixed edge, and the dummy. */
final class Subgraph implements Graph {
  private final Graph whole;
  private final int[] kept;
  private final List<Edge> fixedEdges = new ArrayList<>();

  /** Keeps the cities that an ascending array lists. */
  Subgraph(Graph whole, int[] kept) {
    this.whole = whole;
    this.kept = kept;
    for (Edge edge : whole.fixedEdges()) {
      fixedEdges.add(new Edge(placeOf(edge.from()), placeOf(edge.to())));
    }
  }

  @Override
  public int size() {
    return kept.length;
  }

  @Override
  public Metric metric() {
    return whole.metric();
  }

  @Override
  public long distance(int from, int to) {
    return whole.distance(kept[from], kept[to]);
  }

  @Override
  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  @Override
  public double coordinate(int city, int axis) {
    return whole.coordinate(kept[city], axis);
  }

  @Override
  public double radians(int city, int axis) {
    return whole.radians(kept[city], axis);
  }

  @Override
  public int dummy() {
    return whole.dummy() < 0 ? -1 : placeOf(whole.dummy());
  }

  @Override
  public long offset() {
    return whole.offset();
  }

  private int placeOf(int city) {
    return Arrays.binarySearch(kept, city);
  }
}
