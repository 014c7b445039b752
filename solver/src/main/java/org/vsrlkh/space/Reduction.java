package org.vsrlkh.space;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.vsrlkh.problem.Problem;
import org.vsrlkh.support.Budget;

/**
 * The way from a problem to the {@link Space} that the search sees, and back. That space has
 * neither {@link Tolls} nor spare {@link Twins}. Immutable.
 */
public final class Reduction {
  private final Problem problem;
  private final Twins twins;
  private final Space space;

  /** The problem's number for each city of the space. */
  private final int[] cityOf;

  private Reduction(Problem problem, Twins twins, Space space) {
    this.problem = problem;
    this.twins = twins;
    this.space = space;
    cityOf = new int[space.size()];
    int[] kept = twins.kept();
    for (int city = 0; city < cityOf.length; city++) {
      cityOf[city] = kept[space.originalOf(city)];
    }
  }

  /** Reduces a problem. */
  public static Reduction of(Problem problem, Budget budget) {
    Twins twins = new Twins(problem);
    Problem spots = twins.isEmpty() ? problem : twins.withoutSpares();
    return new Reduction(problem, twins, new Space(spots, Tolls.of(spots, budget)));
  }

  /** Reads what {@link #writeTo} wrote for the same problem. */
  public static Reduction readFrom(DataInput in, Problem problem) throws IOException {
    Twins twins = new Twins(problem);
    Problem spots = twins.isEmpty() ? problem : twins.withoutSpares();
    long[] tolls = new long[problem.metric().dimensions() == 0 ? spots.size() : 0];
    for (int city = 0; city < tolls.length; city++) {
      tolls[city] = in.readLong();
    }
    return new Reduction(problem, twins, new Space(spots, tolls));
  }

  /** Writes what a time limit may have changed. */
  public void writeTo(DataOutput out) throws IOException {
    for (long toll : space.tolls()) {
      out.writeLong(toll);
    }
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns what the search sees. */
  public Space space() {
    return space;
  }

  /** Tells whether the space lacks some of the problem's cities. */
  public boolean hasSpares() {
    return !twins.isEmpty();
  }

  /** Returns the least that the spare cities add to a tour of the others; it may be negative. */
  public double leastAddedBySpares() {
    return twins.leastAdded();
  }

  /** Returns the problem's tour, from its city 0, for a tour of the space. */
  public int[] expand(int[] tour) {
    int[] cities = new int[tour.length];
    if (twins.isEmpty()) {
      for (int step = 0; step < tour.length; step++) {
        cities[step] = cityOf[tour[step]];
      }
    } else {
      cities = new SparePlacement(space, twins, cityOf).expand(tour, problem.size());
    }
    return fromFirstCity(cities);
  }

  /** Returns the length of an expanded tour, given its length in the space. */
  public long lengthOf(int[] expanded, long lengthInSpace) {
    return twins.isEmpty() ? lengthInSpace + space.hiddenLength() : problem.tourLength(expanded);
  }

  /** Returns the tour of the space that visits the spots as a tour of the problem does. */
  public int[] contract(int[] tour) {
    int[] spotOf = new int[tour.length];
    Arrays.fill(spotOf, -1);
    for (int spot = 0; spot < cityOf.length; spot++) {
      spotOf[cityOf[spot]] = spot;
    }
    int[] spots = new int[cityOf.length];
    int count = 0;
    for (int city : tour) {
      if (spotOf[city] >= 0) {
        spots[count++] = spotOf[city];
      }
    }
    return spots;
  }

  /**
   * Returns costs for all the problem's cities, in which a spare has its twin's penalty. Only a
   * bound on these is proven, since a spare can be of use elsewhere.
   */
  public Costs withSpares(Costs costs) {
    int[] spotOf = new int[problem.size()];
    for (int spot = 0; spot < cityOf.length; spot++) {
      for (int city = cityOf[spot]; city >= 0; city = twins.next(city)) {
        spotOf[city] = spot;
      }
    }
    long[] tolls = new long[space.tolls().length == 0 ? 0 : spotOf.length];
    Arrays.setAll(tolls, city -> space.tolls()[spotOf[city]]);
    Space whole = new Space(problem, tolls);
    long[] penalties = new long[spotOf.length];
    Arrays.setAll(penalties, city -> costs.penalties()[spotOf[whole.originalOf(city)]]);
    return new Costs(whole, costs.precision(), penalties);
  }

  /** Returns a tour of the problem turned so that it starts at city 0. */
  public static int[] fromFirstCity(int[] tour) {
    int start = 0;
    while (tour[start] != 0) {
      start++;
    }
    int[] turned = Arrays.copyOfRange(tour, start, start + tour.length);
    System.arraycopy(tour, 0, turned, tour.length - start, start);
    return turned;
  }
}
