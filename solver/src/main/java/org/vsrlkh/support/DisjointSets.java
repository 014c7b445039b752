package org.vsrlkh.support;

/** Union-find over the numbers from 0, with path halving. */
public final class DisjointSets {
  private final int[] parent;

  /** Starts with each number in a set of its own. */
  public DisjointSets(int size) {
    parent = new int[size];
    for (int member = 0; member < size; member++) {
      parent[member] = member;
    }
  }

  /** Returns the representative of a member's set. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets; false if they were one already. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    return rootA != rootB;
  }
}
