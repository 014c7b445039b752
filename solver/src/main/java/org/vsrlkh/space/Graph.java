package org.vsrlkh.space;

import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Budget;

/**
 * A view of a problem that copies nothing. The search knows only round trips with symmetric
 * distances, and every other kind of problem is such a trip through some further cities.
 */
public interface Graph {
  /** Returns the number of cities. */
  int size();

  /** Returns how the distances are measured, but for those of the {@link #dummy}. */
  Metric metric();

  /** Returns the distance from one city to another. */
  long distance(int from, int to);

  /** Returns the edges that every tour has. */
  List<Edge> fixedEdges();

  /** Returns a coordinate, as {@link Problem#coordinate} does. */
  double coordinate(int city, int axis);

  /** Returns an angle, as {@link Problem#radians} does. */
  double radians(int city, int axis);

  /**
   * Returns the city, among some with coordinates, that is equally far from all others and at least
   * as far as its coordinates say; or −1.
   */
  default int dummy() {
    return -1;
  }

  /** Returns the first of the cities that are an asymmetric problem's entrances, or −1. */
  default int firstEntrance() {
    return -1;
  }

  /** Returns how much longer each tour is in the problem than here. */
  default long offset() {
    return 0;
  }

  /** Returns what each city of a matrix adds to all its edges alike; none for coordinates. */
  default long[] findTolls(Budget budget) {
    return Tolls.of(this, budget);
  }
}
