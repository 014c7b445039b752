package org.vsrlkh.bound;

import java.util.Arrays;

/**
 * One round of the ascent: the degrees in a minimum 1-tree of a sparse graph. It uses Borůvka's
 * algorithm, whose passes over a shrinking edge list need no heap and almost no branches.
 */
final class SparseOneTree {
  private final SparseGraph graph;
  private final long longestEdge;

  /** A key is an edge's cost above its index in the list, so one minimum finds both. */
  private final int indexBits;

  private final long[] keys;
  private final int[] edgeAt;
  private final int[] treeA;
  private final int[] treeB;
  private final long[] cheapestKey;
  private final int[] hook;
  private final int[] renamed;
  private final int[] treeEdgeAt;
  private final boolean[] everUsed;

  SparseOneTree(SparseGraph graph) {
    this.graph = graph;
    int edges = graph.edges();
    long longest = 0;
    for (long distance : graph.scaledDistance) {
      longest = Math.max(longest, Math.abs(distance));
    }
    longestEdge = longest;
    indexBits = 32 - Integer.numberOfLeadingZeros(edges);
    keys = new long[edges];
    edgeAt = new int[edges];
    treeA = new int[edges];
    treeB = new int[edges];
    cheapestKey = new long[graph.cities];
    hook = new int[graph.cities];
    renamed = new int[graph.cities];
    treeEdgeAt = new int[graph.cities];
    everUsed = new boolean[edges];
  }

  /** Returns a builder with the edges that have been in any 1-tree so far. */
  SparseGraph.Builder usedEdges() {
    SparseGraph.Builder used = new SparseGraph.Builder();
    for (int edge = 0; edge < everUsed.length; edge++) {
      if (everUsed[edge]) {
        used.add(graph.from[edge], graph.to[edge]);
      }
    }
    return used;
  }

  /** Sets each city's degree minus 2, and tells whether the 1-tree is a tour. */
  boolean findDegrees(long[] penalties, int[] degreeExcess) {
    Arrays.fill(degreeExcess, -2);
    int edges = listEdges(penalties);
    int trees = graph.cities;
    while (true) {
      findCheapestExits(trees, edges);
      hookTrees(trees, degreeExcess);
      trees = renameTrees(trees);
      if (trees == 1) {
        break;
      }
      edges = dropInnerEdges(edges);
    }
    addSpecialEdge(penalties, degreeExcess);
    for (int excess : degreeExcess) {
      if (excess != 0) {
        return false;
      }
    }
    return true;
  }

  private int listEdges(long[] penalties) {
    long penaltyBits = 0;
    for (long penalty : penalties) {
      penaltyBits |= Math.abs(penalty);
    }
    // Costs too large to share a key with an index lose their lowest bits.
    int lostBits =
        Math.max(0, indexBits + 4 - Long.numberOfLeadingZeros(longestEdge + 2 * penaltyBits));
    int edges = graph.edges();
    for (int edge = 0; edge < edges; edge++) {
      keys[edge] = (graph.cost(edge, penalties) >> lostBits) << indexBits | edge;
      edgeAt[edge] = edge;
    }
    for (int edge : graph.fixedEdges) {
      keys[edge] = -(1L << 61) | edge;
    }
    System.arraycopy(graph.from, 0, treeA, 0, edges);
    System.arraycopy(graph.to, 0, treeB, 0, edges);
    return edges;
  }

  private void findCheapestExits(int trees, int edges) {
    Arrays.fill(cheapestKey, 0, trees, 1L << 61);
    for (int index = 0; index < edges; index++) {
      cheapestKey[treeA[index]] = least(cheapestKey[treeA[index]], keys[index]);
      cheapestKey[treeB[index]] = least(cheapestKey[treeB[index]], keys[index]);
    }
  }

  private void hookTrees(int trees, int[] degreeExcess) {
    long indexMask = (1L << indexBits) - 1;
    for (int tree = 0; tree < trees; tree++) {
      int index = (int) (cheapestKey[tree] & indexMask);
      int other = treeA[index] ^ treeB[index] ^ tree;
      // Of two trees that chose the same edge, the first stays a root and the second adds it.
      boolean mutual = cheapestKey[other] == cheapestKey[tree];
      if (mutual && tree < other) {
        hook[tree] = tree;
      } else {
        hook[tree] = other;
        add(edgeAt[index], degreeExcess);
      }
    }
  }

  private int renameTrees(int trees) {
    int roots = 0;
    for (int tree = 0; tree < trees; tree++) {
      renamed[tree] = roots;
      roots += hook[tree] == tree ? 1 : 0;
    }
    for (int tree = 0; tree < trees; tree++) {
      // Three hops reach nearly every root, so the loop's branch is seldom taken.
      int root = hook[hook[hook[tree]]];
      while (hook[root] != root) {
        root = hook[root];
      }
      hook[tree] = root;
      renamed[tree] = renamed[root];
    }
    return roots;
  }

  private int dropInnerEdges(int edges) {
    long costMask = -1L << indexBits;
    int kept = 0;
    for (int index = 0; index < edges; index++) {
      int a = renamed[treeA[index]];
      int b = renamed[treeB[index]];
      treeA[kept] = a;
      treeB[kept] = b;
      edgeAt[kept] = edgeAt[index];
      keys[kept] = (keys[index] & costMask) | kept;
      kept += -(a ^ b) >>> 31;
    }
    return kept;
  }

  private void addSpecialEdge(long[] penalties, int[] degreeExcess) {
    long dearest = Long.MIN_VALUE;
    int special = -1;
    for (int city = 0; city < graph.cities; city++) {
      if (degreeExcess[city] == -1) {
        long second = Long.MAX_VALUE;
        int secondEdge = -1;
        int limit = graph.firstIncident[city + 1];
        for (int slot = graph.firstIncident[city]; slot < limit && second > dearest; slot++) {
          int edge = graph.incident[slot];
          if (edge != treeEdgeAt[city] && graph.cost(edge, penalties) < second) {
            second = graph.cost(edge, penalties);
            secondEdge = edge;
          }
        }
        if (second > dearest) {
          dearest = second;
          special = secondEdge;
        }
      }
    }
    add(special, degreeExcess);
  }

  private void add(int edge, int[] degreeExcess) {
    everUsed[edge] = true;
    degreeExcess[graph.from[edge]]++;
    degreeExcess[graph.to[edge]]++;
    treeEdgeAt[graph.from[edge]] = edge;
    treeEdgeAt[graph.to[edge]] = edge;
  }

  /** The minimum without a branch, which would be mispredicted half the time. */
  private static long least(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }
}
