package org.vsrlkh.tour;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vsrlkh.SizedBenchmark;
import org.vsrlkh.space.Costs;
import org.vsrlkh.space.NearestNeighbourTour;
import org.vsrlkh.space.Space;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/** Distances, order queries and flips between random cities, which is their worst case. */
public class TourBenchmark extends SizedBenchmark {
  private final Rng random = new Rng(1);
  private final Exchange flip = new Exchange();
  private Space space;
  private Tour tour;

  @Setup
  public void setUp() {
    space = new Space(problem());
    tour = new Tour(new Costs(space, 100, new long[cities]), Budget.unlimited());
    tour.reset(NearestNeighbourTour.of(space));
    flip.closeCycle(0, 2);
  }

  @Benchmark
  public long distance() {
    return space.distance(random.nextInt(cities), random.nextInt(cities));
  }

  @Benchmark
  public boolean between() {
    int a = tour.position(random.nextInt(cities));
    int b = tour.position(random.nextInt(cities));
    int c = tour.position(random.nextInt(cities));
    return a < b ^ b < c ^ a < c;
  }

  @Benchmark
  public long flip() {
    int a = random.nextInt(cities);
    int b = (a + 1 + random.nextInt(cities - 1)) % cities;
    flip.remove(0, a, tour.neighbours()[tour.forwardLink(a)]);
    flip.remove(1, tour.neighbours()[tour.forwardLink(b)], b);
    tour.apply(flip, 2);
    return tour.hash();
  }
}
