package org.vsrlkh.hybrid;

import java.util.Arrays;

/** The links in which a child differs from its parent, in the order they were changed. */
final class Changes {
  private int[] links = new int[64];
  private int[] before = new int[64];
  private int[] after = new int[64];
  private long[] lengthsBefore = new long[64];
  private int count;
  private long doubledGrowth;

  void clear() {
    count = 0;
    doubledGrowth = 0;
  }

  /** Points one of a parent's links elsewhere, and remembers it. */
  void set(Parent parent, int link, int neighbour, long length) {
    if (count == links.length) {
      links = Arrays.copyOf(links, 2 * count);
      before = Arrays.copyOf(before, 2 * count);
      after = Arrays.copyOf(after, 2 * count);
      lengthsBefore = Arrays.copyOf(lengthsBefore, 2 * count);
    }
    links[count] = link;
    before[count] = parent.neighbours[link];
    after[count] = neighbour;
    lengthsBefore[count++] = parent.linkLengths[link];
    doubledGrowth += length - parent.linkLengths[link];
    parent.neighbours[link] = neighbour;
    parent.linkLengths[link] = length;
  }

  /** Gives the parent its own links back. */
  void undo(Parent parent) {
    for (int index = count - 1; index >= 0; index--) {
      parent.neighbours[links[index]] = before[index];
      parent.linkLengths[links[index]] = lengthsBefore[index];
    }
  }

  /** Turns the parent's links, but not their lengths, into the child's again. */
  void redo(Parent parent) {
    for (int index = 0; index < count; index++) {
      parent.neighbours[links[index]] = after[index];
    }
  }

  /** Returns how much shorter the child is. */
  long gain() {
    return -doubledGrowth / 2;
  }

  /** Returns the mean length of the edges that have been removed. */
  long meanRemovedLength() {
    long sum = 0;
    for (int index = 0; index < count; index++) {
      sum += lengthsBefore[index];
    }
    return sum / count;
  }

  int count() {
    return count;
  }

  int city(int index) {
    return links[index] >> 1;
  }

  int before(int index) {
    return before[index];
  }

  int after(int index) {
    return after[index];
  }
}
