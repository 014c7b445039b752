package org.vsrlkh.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Rng;

/**
 * The cities that share a spot: equal coordinates, or equal rows of a matrix. They would fill each
 * other's candidate lists, so that no move leads off the spot. The search therefore sees one city
 * of each crowded spot, and the others are <em>spare</em>.
 */
final class Twins {
  /** A few pairs do no harm, and left alone they let the search use every gain from rounding. */
  private static final double HARMLESS_SHARE = 0.2;

  /** Checking every way past every spot of a matrix takes cubic time. */
  private static final int MOST_SPOTS_TO_PROVE = 500;

  /** In a very regular matrix all rows have one hash, and comparing them all would be cubic. */
  private static final int MOST_MISMATCHES = 16;

  private final Problem problem;

  /** The next city on the same spot, or −1. */
  private final int[] next;

  private final boolean[] spare;
  private int spareCount;

  Twins(Problem problem) {
    this.problem = problem;
    next = new int[problem.size()];
    spare = new boolean[problem.size()];
    Arrays.fill(next, -1);
    linkEqualCities();
    boolean keepPairs = spareCount < HARMLESS_SHARE * problem.size();
    for (int city = 0; city < next.length; city++) {
      if (!spare[city] && next[city] >= 0) {
        boolean isPair = next[next[city]] < 0;
        if ((isPair && keepPairs) || (isMatrix() && isShortCut(city))) {
          unlink(city);
        }
      }
    }
  }

  boolean isEmpty() {
    return spareCount == 0;
  }

  /** Returns the next spare city on a city's spot, or −1. */
  int next(int city) {
    return next[city];
  }

  /** Returns the cities that are not spare, in order. */
  int[] kept() {
    int[] kept = new int[next.length - spareCount];
    for (int city = 0, count = 0; city < next.length; city++) {
      if (!spare[city]) {
        kept[count++] = city;
      }
    }
    return kept;
  }

  /** Returns the problem of the kept cities alone. */
  Problem withoutSpares() {
    int[] kept = kept();
    List<Edge> fixed = new ArrayList<>();
    for (Edge edge : problem.fixedEdges()) {
      fixed.add(
          new Edge(Arrays.binarySearch(kept, edge.from()), Arrays.binarySearch(kept, edge.to())));
    }
    if (isMatrix()) {
      int[] weights = new int[kept.length * (kept.length - 1) / 2];
      for (int high = 1, index = 0; high < kept.length; high++) {
        for (int low = 0; low < high; low++) {
          weights[index++] = (int) problem.distance(kept[high], kept[low]);
        }
      }
      return Problem.ofLowerTriangle(problem.name(), kept.length, weights).withFixedEdges(fixed);
    }
    double[][] axes = new double[problem.metric().dimensions()][kept.length];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int place = 0; place < kept.length; place++) {
        axes[axis][place] = problem.coordinate(kept[place], axis);
      }
    }
    return Problem.ofCoordinates(problem.name(), problem.metric(), axes).withFixedEdges(fixed);
  }

  /**
   * Returns the least that the spares add to any tour, or minus infinity if that takes too long to
   * prove. Each adds the distance to its twin, less what it can save elsewhere.
   */
  double leastAdded() {
    int[] kept = kept();
    if (isMatrix() && kept.length > MOST_SPOTS_TO_PROVE) {
      return Double.NEGATIVE_INFINITY;
    }
    long added = 0;
    for (int spot : kept) {
      if (next[spot] >= 0) {
        // Rounded distances break the triangle inequality by at most 1.
        long each = problem.distance(spot, next[spot]) - (isMatrix() ? mostSaved(spot, kept) : 1);
        for (int twin = next[spot]; twin >= 0; twin = next[twin]) {
          added += each;
        }
      }
    }
    return (double) added;
  }

  private long mostSaved(int spot, int[] kept) {
    long most = 0;
    for (int from : kept) {
      if (from != spot && next[from] >= 0) {
        most = Math.max(most, saving(from, spot, next[from]));
      }
      for (int index = 0; from != spot && kept[index] < from; index++) {
        most = kept[index] == spot ? most : Math.max(most, saving(from, spot, kept[index]));
      }
    }
    return most;
  }

  /** Looks each city up in a hash table of the spots so far. Cities with fixed edges stay out. */
  private void linkEqualCities() {
    boolean[] hasFixedEdge = new boolean[next.length];
    for (Edge edge : problem.fixedEdges()) {
      hasFixedEdge[edge.from()] = true;
      hasFixedEdge[edge.to()] = true;
    }
    int[] table = new int[4 * Integer.highestOneBit(next.length)];
    long[] hashes = new long[next.length];
    Arrays.fill(table, -1);
    for (int city = 0; city < next.length; city++) {
      if (hasFixedEdge[city]) {
        continue;
      }
      hashes[city] = hash(city);
      int slot = (int) hashes[city] & (table.length - 1);
      int mismatches = 0;
      for (; table[slot] >= 0 && mismatches < MOST_MISMATCHES; slot = (slot + 1) % table.length) {
        if (hashes[table[slot]] == hashes[city]) {
          if (areEqual(table[slot], city)) {
            break;
          }
          mismatches++;
        }
      }
      if (table[slot] < 0) {
        table[slot] = city;
      } else if (mismatches < MOST_MISMATCHES) {
        next[city] = next[table[slot]];
        next[table[slot]] = city;
        spare[city] = true;
        spareCount++;
      }
    }
  }

  private long hash(int city) {
    long hash = 0;
    for (int axis = 0; axis < problem.metric().dimensions(); axis++) {
      // Adding zero turns −0 into 0.
      hash = Rng.mix(hash + Double.doubleToLongBits(problem.coordinate(city, axis) + 0.0));
    }
    // Twins have the same weights, though not quite in the same columns.
    for (int other = 0; isMatrix() && other < next.length; other++) {
      hash += other == city ? 0 : Rng.mix(problem.distance(city, other));
    }
    return hash;
  }

  private boolean areEqual(int a, int b) {
    for (int axis = 0; axis < problem.metric().dimensions(); axis++) {
      if (problem.coordinate(a, axis) != problem.coordinate(b, axis)) {
        return false;
      }
    }
    for (int other = 0; isMatrix() && other < next.length; other++) {
      if (other != a && other != b && problem.distance(a, other) != problem.distance(b, other)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether coming by a spot twice can save more than rounding does, as with two dummy
   * cities. It tries the ways that start at the nearest other city.
   */
  private boolean isShortCut(int city) {
    boolean[] onSpot = new boolean[next.length];
    for (int twin = city; twin >= 0; twin = next[twin]) {
      onSpot[twin] = true;
    }
    int from = -1;
    for (int other = 0; other < next.length; other++) {
      if (!onSpot[other]
          && (from < 0 || problem.distance(city, other) < problem.distance(city, from))) {
        from = other;
      }
    }
    for (int to = 0; to < next.length; to++) {
      if (!onSpot[to] && to != from && saving(from, city, to) > 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns what a tour saves if it takes a spare city of a spot between two other cities. */
  long saving(int from, int spot, int to) {
    return problem.distance(from, to)
        + problem.distance(spot, next[spot])
        - problem.distance(from, spot)
        - problem.distance(spot, to);
  }

  private void unlink(int city) {
    for (int twin = next[city]; twin >= 0; twin = next[city]) {
      next[city] = next[twin];
      next[twin] = -1;
      spare[twin] = false;
      spareCount--;
    }
  }

  private boolean isMatrix() {
    return problem.metric().dimensions() == 0;
  }
}
