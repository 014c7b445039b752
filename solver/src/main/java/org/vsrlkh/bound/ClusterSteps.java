package org.vsrlkh.bound;

/**
 * Turns a subgradient into a step of the penalties, with each cluster of cities moving on its own
 * scale.
 *
 * <p>A plain subgradient step must be small enough for the densest cities, and then takes thousands
 * of rounds to shift a whole distant cluster. Here every cluster of the dendrogram moves by its
 * summed degree excess times its moat: how much longer the edge that leaves it is than its own
 * longest.
 */
final class ClusterSteps {
  /** A cluster that has become too cheap draws hundreds of edges; unclipped, it would overshoot. */
  private static final double MAX_EXCESS = 2;

  private final Dendrogram clusters;
  private final double[] moats;
  private final double[] sums;

  /** Takes the clusters from the dendrogram of plain distances. */
  ClusterSteps(Dendrogram clusters, int precision) {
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
    int root = clusters.root();
    System.arraycopy(direction, 0, sums, 0, direction.length);
    for (int cluster = direction.length; cluster < root; cluster++) {
      sums[cluster] = sums[clusters.child(cluster, 0)] + sums[clusters.child(cluster, 1)];
    }
    // On the way down, each cluster's sum gives way to its move plus those of all around it.
    sums[root] = 0;
    for (int cluster = root - 1; cluster >= 0; cluster--) {
      sums[cluster] =
          sums[clusters.parent(cluster)] + moats[cluster] * Math.min(MAX_EXCESS, sums[cluster]);
    }
    for (int city = 0; city < penalties.length; city++) {
      penalties[city] += step * sums[city];
    }
  }
}
