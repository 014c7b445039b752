package org.vsrlkh.problem;

import java.util.ArrayList;
import java.util.List;

/** Checks and measures a problem's tours and paths. */
final class Tours {
  private Tours() {}

  static long checkedLength(Problem problem, int[] tour) {
    checkCities(problem.size(), tour);
    problem.ends().ifPresent(ends -> checkEnds(problem, ends, tour[0], tour[tour.length - 1]));
    long length = 0;
    int fixedFound = 0;
    for (int step = 0; step < edges(problem); step++) {
      int from = tour[step];
      int to = tour[step + 1 < tour.length ? step + 1 : 0];
      boolean fixed = problem.isFixed(from, to);
      fixedFound += fixed ? 1 : 0;
      if (!fixed || problem.metric() == Metric.EXPLICIT) {
        length += problem.distance(from, to);
      }
    }
    if (fixedFound < problem.fixedEdges().size()) {
      throw new IllegalArgumentException("the tour lacks a fixed edge");
    }
    return length;
  }

  static List<Edge> forbiddenEdges(Problem problem, int[] tour) {
    checkCities(problem.size(), tour);
    List<Edge> used = new ArrayList<>();
    for (int step = 0; step < edges(problem); step++) {
      int to = tour[(step + 1) % tour.length];
      if (problem.isForbidden(tour[step], to)) {
        used.add(new Edge(tour[step], to));
      }
    }
    return used;
  }

  private static int edges(Problem problem) {
    return problem.ends().isPresent() ? problem.size() - 1 : problem.size();
  }

  private static void checkCities(int size, int[] tour) {
    if (tour.length != size) {
      throw new IllegalArgumentException("the tour has " + tour.length + " cities, not " + size);
    }
    boolean[] seen = new boolean[size];
    for (int city : tour) {
      if (city < 0 || city >= size || seen[city]) {
        throw new IllegalArgumentException("the tour does not visit every city exactly once");
      }
      seen[city] = true;
    }
  }

  /** A symmetric path is the same path when it is listed backwards. */
  private static void checkEnds(Problem problem, Ends ends, int first, int last) {
    if (!ends.allow(first, last) && (problem.isAsymmetric() || !ends.allow(last, first))) {
      throw new IllegalArgumentException("the path does not start and end where it must");
    }
  }
}
