package org.vsrlkh.bound;

import org.vsrlkh.space.Costs;

/**
 * Turns a subgradient into a step of the penalties, with each cluster of cities moving on its own
 * scale.
 *
 * <p>A plain subgradient step must be small enough for the densest cities, and then takes thousands
 * of rounds to shift a whole distant cluster. Here every cluster of the dendrogram moves by its
 * summed degree excess times its moat: how much longer the edge that leaves it is than its own
 * longest.
 *
 * <p>A cluster of an asymmetric problem must be both entered and left. So it also tilts: its exits
 * get dearer and its entrances cheaper, or the reverse, which leaves its inner edges as they are.
 */
final class ClusterSteps {
  /** A cluster that has become too cheap draws hundreds of edges; unclipped, it would overshoot. */
  private static final double MAX_EXCESS = 2;

  private static final double TILT = 2;

  private final Dendrogram clusters;
  private final double[] moats;
  private final double[] sums;

  /** For each city 1, or −1 if it is an entrance; empty if the problem is symmetric. */
  private final int[] sides;

  /** Takes the clusters from the dendrogram of plain distances. */
  ClusterSteps(Dendrogram clusters, Costs costs) {
    int precision = costs.precision();
    sides = costs.space().sides();
    this.clusters = clusters;
    int cities = clusters.cities();
    moats = new double[clusters.root() + 1];
    sums = new double[clusters.root() + 1];
    double meanEdge = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int cluster = cities; cluster <= clusters.root(); cluster++) {
      if (clusters.height(cluster) != Dendrogram.FIXED) {
        lowest = Math.min(lowest, (double) clusters.height(cluster));
        meanEdge += Math.abs((double) clusters.height(cluster)) / (cities - 1);
      }
    }
    // One city far away must not make the steps of all the others coarse.
    long longEdge = clusters.height(clusters.root() - cities / 10);
    meanEdge = longEdge > 0 ? Math.min(meanEdge, 4.0 * longEdge) : meanEdge;
    for (int cluster = 0; cluster < clusters.root(); cluster++) {
      double exit = Math.max(lowest, (double) clusters.height(clusters.parent(cluster)));
      // A city on top of another has no moat, yet its penalty must move too.
      moats[cluster] =
          cluster < cities
              ? Math.max(precision, (Math.abs(exit) + meanEdge) / 2)
              : exit - Math.max(lowest, (double) clusters.height(cluster));
    }
  }

  /** Adds {@code step} times the scaled direction to the penalties. */
  void move(double[] direction, double step, double[] penalties) {
    System.arraycopy(direction, 0, sums, 0, direction.length);
    scaleByClusters(Double.NEGATIVE_INFINITY);
    for (int city = 0; city < penalties.length; city++) {
      penalties[city] += step * sums[city];
    }
    if (sides.length > 0) {
      for (int city = 0; city < sides.length; city++) {
        sums[city] = sides[city] * direction[city];
      }
      scaleByClusters(-MAX_EXCESS);
      for (int city = 0; city < sides.length; city++) {
        penalties[city] += TILT * step * sides[city] * sums[city];
      }
    }
  }

  /** Turns the cities' excesses in {@link #sums} into their moves. */
  private void scaleByClusters(double leastExcess) {
    int root = clusters.root();
    for (int cluster = clusters.cities(); cluster < root; cluster++) {
      sums[cluster] = sums[clusters.child(cluster, 0)] + sums[clusters.child(cluster, 1)];
    }
    // On the way down, each cluster's sum gives way to its move plus those of all around it.
    sums[root] = 0;
    for (int cluster = root - 1; cluster >= 0; cluster--) {
      double excess =
          sums[cluster] < leastExcess ? leastExcess : Math.min(MAX_EXCESS, sums[cluster]);
      sums[cluster] = sums[clusters.parent(cluster)] + moats[cluster] * excess;
    }
  }
}
