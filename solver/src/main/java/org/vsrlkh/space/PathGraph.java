package org.vsrlkh.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Ends;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/**
 * An open path, closed through one more city that is equally far from all others. Among cities with
 * coordinates it stands on the first, and is farther from each than that one is; so whatever the
 * k-d tree says of a least distance stays true.
 */
final class PathGraph implements Form {
  private final Problem problem;
  private final Ends ends;
  private final int extra;
  private final long extraDistance;
  private final List<Edge> fixedEdges;

  PathGraph(Problem problem, Ends ends) {
    this.problem = problem;
    this.ends = ends;
    extra = problem.size();
    long farthest = 0;
    for (int city = 1; city < extra && hasCoordinates(); city++) {
      farthest = Math.max(farthest, problem.distance(0, city) + 1);
    }
    extraDistance = farthest;
    fixedEdges = new ArrayList<>(problem.fixedEdges());
    fixedEdges.addAll(ends.edgesThrough(extra));
  }

  @Override
  public int size() {
    return extra + 1;
  }

  @Override
  public Metric metric() {
    return problem.metric();
  }

  @Override
  public long distance(int from, int to) {
    if (from == extra || to == extra) {
      return from == to ? 0 : extraDistance;
    }
    return problem.distance(from, to);
  }

  @Override
  public List<Edge> fixedEdges() {
    return fixedEdges;
  }

  @Override
  public double coordinate(int city, int axis) {
    return problem.coordinate(city == extra ? 0 : city, axis);
  }

  @Override
  public double radians(int city, int axis) {
    return problem.radians(city == extra ? 0 : city, axis);
  }

  @Override
  public int[] toProblem(int[] tour) {
    int[] path = Arrays.copyOfRange(PlainGraph.startingAt(extra, tour), 1, tour.length);
    int first = path[0];
    int last = path[extra - 1];
    boolean backwards = ends.allow(last, first) && (!ends.allow(first, last) || last < first);
    if (backwards && !problem.isAsymmetric()) {
      int[] turned = new int[extra];
      Arrays.setAll(turned, step -> path[extra - 1 - step]);
      return turned;
    }
    return path;
  }

  @Override
  public int[] fromProblem(int[] path) {
    int[] tour = Arrays.copyOf(path, size());
    tour[extra] = extra;
    return tour;
  }

  @Override
  public int dummy() {
    return hasCoordinates() ? extra : -1;
  }

  /** A fixed edge between coordinates has no length to begin with. */
  @Override
  public long offset() {
    return (ends.edgesThrough(extra).size() - 2) * extraDistance;
  }

  private boolean hasCoordinates() {
    return problem.metric().dimensions() > 0;
  }
}
