package org.vsrlkh.bound;

import java.util.Arrays;
import org.vsrlkh.space.Costs;
import org.vsrlkh.support.DisjointSets;

/**
 * The clusters that form as a spanning tree's edges are added, cheapest first. Clusters 0 to n − 1
 * are the cities; each edge makes the next one, so a parent's number is above its children's.
 */
final class Dendrogram {
  /** The height of a fixed edge, which no other edge can replace. */
  static final long FIXED = Long.MIN_VALUE / 4;

  private final int cities;
  private final int[] parent;
  private final int[] children;
  private final long[] heights;

  Dendrogram(OneTree tree) {
    Costs costs = tree.costs();
    int[] ends = tree.ends();
    cities = costs.space().size();
    long[] edgeCosts = new long[cities - 1];
    for (int edge = 0; edge < edgeCosts.length; edge++) {
      int a = ends[2 * edge];
      int b = ends[2 * edge + 1];
      edgeCosts[edge] = costs.space().isFixed(a, b) ? FIXED : costs.of(a, b);
    }
    heights = edgeCosts.clone();
    Arrays.sort(heights);
    long[] rankAndEdge = new long[edgeCosts.length];
    for (int edge = 0; edge < edgeCosts.length; edge++) {
      rankAndEdge[edge] = (long) Arrays.binarySearch(heights, edgeCosts[edge]) << 32 | edge;
    }
    Arrays.sort(rankAndEdge);

    parent = new int[2 * cities - 1];
    children = new int[2 * (cities - 1)];
    DisjointSets sets = new DisjointSets(cities);
    int[] clusterOfSet = new int[cities];
    for (int city = 0; city < cities; city++) {
      clusterOfSet[city] = city;
    }
    for (int merge = 0; merge < cities - 1; merge++) {
      int edge = (int) rankAndEdge[merge];
      for (int side = 0; side < 2; side++) {
        int child = clusterOfSet[sets.find(ends[2 * edge + side])];
        children[2 * merge + side] = child;
        parent[child] = cities + merge;
      }
      sets.union(ends[2 * edge], ends[2 * edge + 1]);
      clusterOfSet[sets.find(ends[2 * edge])] = cities + merge;
    }
  }

  int cities() {
    return cities;
  }

  int root() {
    return 2 * cities - 2;
  }

  int parent(int cluster) {
    return parent[cluster];
  }

  int child(int cluster, int side) {
    return children[2 * (cluster - cities) + side];
  }

  /** Returns the cost of the edge that completed a cluster of several cities. */
  long height(int cluster) {
    return heights[cluster - cities];
  }

  /** Returns the number of cities in each cluster. */
  int[] sizes() {
    int[] sizes = new int[root() + 1];
    Arrays.fill(sizes, 0, cities, 1);
    for (int cluster = 0; cluster < root(); cluster++) {
      sizes[parent[cluster]] += sizes[cluster];
    }
    return sizes;
  }
}
