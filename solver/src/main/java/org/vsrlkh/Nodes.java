package org.vsrlkh;

import java.util.ArrayList;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Problem;

/** A problem's nodes, as {@link Hints} numbers them. */
record Nodes(Problem problem) {
  /** What the search takes, and two fixed edges. */
  static final int LONGEST_USEFUL_LIST = Hints.MOST_CANDIDATES + 2;

  int count() {
    return problem.isAsymmetric() ? 2 * stops() : stops();
  }

  /** Says why there are more nodes than cities; empty if there are not. */
  String explanation() {
    if (problem.isAsymmetric()) {
      return " (an exit and an entrance for each city"
          + (isPath() ? ", and for one more that joins the path's ends)" : ")");
    }
    return isPath() ? " (the cities, and one more that joins the path's ends)" : "";
  }

  List<Edge> fixedEdges() {
    List<Edge> travelled = new ArrayList<>(problem.fixedEdges());
    if (isPath()) {
      travelled.addAll(problem.ends().orElseThrow().edgesThrough(problem.size()));
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : travelled) {
      edges.add(between(edge.from(), edge.to()));
    }
    for (int stop = 0; problem.isAsymmetric() && stop < stops(); stop++) {
      edges.add(between(stop, stop));
    }
    return edges;
  }

  /** Returns the edges from each city of a tour or path to the next. */
  List<Edge> edgesOf(int[] tour) {
    List<Edge> edges = new ArrayList<>();
    int from = isPath() ? problem.size() : tour[tour.length - 1];
    for (int city : tour) {
      edges.add(between(from, city));
      from = city;
    }
    if (isPath()) {
      edges.add(between(from, problem.size()));
    }
    return edges;
  }

  private Edge between(int from, int to) {
    return new Edge(from, problem.isAsymmetric() ? stops() + to : to);
  }

  private boolean isPath() {
    return problem.ends().isPresent() && problem.size() > 1;
  }

  private int stops() {
    return problem.size() + (isPath() ? 1 : 0);
  }
}
