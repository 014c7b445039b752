package org.vsrlkh.hybrid;

/** The tours of one population, with their lengths and the entropy of their edges. */
final class Population {
  private final int[][] tours;
  private final long[] lengths;
  private final EdgeEntropy entropy;
  private int count;

  Population(int cities, int size) {
    tours = new int[size][0];
    lengths = new long[size];
    entropy = new EdgeEntropy(cities, size);
  }

  boolean isFull() {
    return count == tours.length;
  }

  int size() {
    return count;
  }

  /** Takes the array over as a new member. */
  void add(int[] tour, long length) {
    tours[count] = tour;
    lengths[count++] = length;
    entropy.count(tour, 1);
  }

  /** Puts a copy of a tour in a member's place. */
  void replace(int member, int[] tour, long length) {
    entropy.count(tours[member], -1);
    System.arraycopy(tour, 0, tours[member], 0, tour.length);
    lengths[member] = length;
    entropy.count(tour, 1);
  }

  /** Puts a child in the place of its parent, which is unpacked in {@code parent}. */
  void replaceByChild(int member, Parent parent, Changes child) {
    child.redo(parent);
    parent.copyTo(tours[member]);
    lengths[member] -= child.gain();
    entropy.apply(child);
  }

  /** Returns how the entropy would change if a child replaced its parent. */
  double entropyChange(Changes child) {
    double change = entropy.apply(child);
    entropy.undo(child);
    return change;
  }

  int[] tour(int member) {
    return tours[member];
  }

  long length(int member) {
    return lengths[member];
  }

  int best() {
    int best = 0;
    for (int member = 1; member < count; member++) {
      best = lengths[member] < lengths[best] ? member : best;
    }
    return best;
  }

  /** Tells whether all members are equally long. */
  boolean hasConverged() {
    for (int member = 1; member < count; member++) {
      if (lengths[member] != lengths[0]) {
        return false;
      }
    }
    return true;
  }
}
