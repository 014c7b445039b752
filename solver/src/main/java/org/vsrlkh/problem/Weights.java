package org.vsrlkh.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A matrix: the part below the diagonal if it is symmetric, and else all of it, row by row. */
final class Weights {
  static final Weights NONE = new Weights(0, new int[0], false);

  private final int size;
  private final int[] cells;
  private final boolean directed;
  private final @Nullable BitSet forbidden;
  private final long forbiddenWeight;

  /** Takes the array over. */
  Weights(int size, int[] cells, boolean directed) {
    this(size, cells, directed, null, 0);
  }

  private Weights(
      int size, int[] cells, boolean directed, @Nullable BitSet forbidden, long forbiddenWeight) {
    this.size = size;
    this.cells = cells;
    this.directed = directed;
    this.forbidden = forbidden;
    this.forbiddenWeight = forbiddenWeight;
  }

  /** Forbids the edges that pass a test, besides those that are forbidden already. */
  Weights forbidding(Problem.EdgeTest test) {
    BitSet marks = new BitSet();
    long cheapest = 0;
    long sumOfDearest = 0;
    for (int from = 0; from < size; from++) {
      long dearest = 0;
      for (int to = 0; to < size; to++) {
        if (from == to) {
          continue;
        }
        if (isForbidden(from, to) || test.test(from, to) || (!directed && test.test(to, from))) {
          marks.set(index(from, to));
        } else {
          dearest = Math.max(dearest, cells[index(from, to)]);
          cheapest = Math.min(cheapest, cells[index(from, to)]);
        }
      }
      sumOfDearest += dearest;
    }
    long weight = Math.min(sumOfDearest - size * cheapest + 1, Problem.MAX_EXTENT / 16 / size);
    return marks.isEmpty() ? this : new Weights(size, cells, directed, marks, weight);
  }

  boolean isDirected() {
    return directed;
  }

  boolean hasForbiddenEdges() {
    return forbidden != null;
  }

  boolean isForbidden(int from, int to) {
    return forbidden != null && from != to && forbidden.get(index(from, to));
  }

  /** Returns the weight of the edge between two different cities. */
  long between(int from, int to) {
    return isForbidden(from, to) ? forbiddenWeight : cells[index(from, to)];
  }

  private int index(int from, int to) {
    int high = Math.max(from, to);
    return directed ? from * size + to : high * (high - 1) / 2 + Math.min(from, to);
  }
}
