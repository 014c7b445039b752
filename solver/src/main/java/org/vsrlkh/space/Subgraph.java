package org.vsrlkh.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;

/** Some of a graph's cities. */
final class Subgraph implements Graph {
  private final Graph whole;
  private final int[] kept;
  private final List<Edge> fixedEdges;
  private final long offset;
  private int dummy = -1;

  private Subgraph(Graph whole, int[] kept, List<Edge> fixedEdges, long offset) {
    this.whole = whole;
    this.kept = kept;
    this.fixedEdges = fixedEdges;
    this.offset = offset;
    for (int place = 0; place < kept.length && whole.dummy() >= 0; place++) {
      dummy = kept[place] == whole.dummy() ? place : dummy;
    }
  }

  /** Keeps the cities of an ascending array, which has the dummy and all with a fixed edge. */
  static Subgraph keeping(Graph whole, int[] kept) {
    List<Edge> fixedEdges = new ArrayList<>();
    for (Edge edge : whole.fixedEdges()) {
      fixedEdges.add(
          new Edge(Arrays.binarySearch(kept, edge.from()), Arrays.binarySearch(kept, edge.to())));
    }
    return new Subgraph(whole, kept, fixedEdges, whole.offset());
  }

  /** Takes any cities, with fixed edges of their own, which speak of places in the array. */
  static Subgraph apart(Graph whole, int[] cities, List<Edge> fixedEdges) {
    return new Subgraph(whole, cities, fixedEdges, 0);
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
    return dummy;
  }

  @Override
  public long offset() {
    return offset;
  }
}
