package org.vsrlkh.space;

import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** A problem as it stands. */
record PlainGraph(Problem problem) implements Form {
  /** Returns a tour turned so that it starts at the given city. */
  static int[] startingAt(int city, int[] tour) {
    int start = 0;
    while (tour[start] != city) {
      start++;
    }
    int[] turned = Arrays.copyOfRange(tour, start, start + tour.length);
    System.arraycopy(tour, 0, turned, tour.length - start, start);
    return turned;
  }

  @Override
  public int size() {
    return problem.size();
  }

  @Override
  public Metric metric() {
    return problem.metric();
  }

  @Override
  public long distance(int from, int to) {
    return problem.distance(from, to);
  }

  @Override
  public List<Edge> fixedEdges() {
    return problem.fixedEdges();
  }

  @Override
  public double coordinate(int city, int axis) {
    return problem.coordinate(city, axis);
  }

  @Override
  public double radians(int city, int axis) {
    return problem.radians(city, axis);
  }

  @Override
  public int[] toProblem(int[] tour) {
    return startingAt(0, tour);
  }

  @Override
  public int[] fromProblem(int[] tour) {
    return tour;
  }
}
