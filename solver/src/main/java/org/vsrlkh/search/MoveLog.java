package org.vsrlkh.search;

import org.vsrlkh.tour.Exchange;

/** The moves that the current chain has made on trust, so that it can take them back. */
final class MoveLog {
  private final Workspace workspace;
  private final int edgesPerMove;
  private final Exchange inverse = new Exchange();
  private final int[] cities;
  private final boolean[] touched;
  private int count;

  MoveLog(Workspace workspace, int edgesPerMove, int maxMoves) {
    this.workspace = workspace;
    this.edgesPerMove = edgesPerMove;
    cities = new int[2 * edgesPerMove * maxMoves];
    touched = new boolean[workspace.tour.size()];
  }

  boolean isFull() {
    return count == cities.length;
  }

  /** Makes a sequential move and remembers it. */
  void apply(Exchange move) {
    workspace.apply(move, edgesPerMove);
    // Starting from the second end lists the added edges as pairs, ready to be removed again.
    for (int end = 1; end <= 2 * edgesPerMove; end++) {
      int city = move.city(end == 2 * edgesPerMove ? 0 : end);
      cities[count++] = city;
      touched[city] = true;
    }
  }

  /** Tells whether the chain has added the edge. */
  boolean added(int a, int b) {
    if (touched[a] && touched[b]) {
      for (int index = count - 2; index >= 0; index -= 2) {
        if ((cities[index] ^ cities[index + 1]) == (a ^ b)
            && (cities[index] == a || cities[index] == b)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes every move back. */
  void undo() {
    inverse.closeCycle(0, edgesPerMove);
    for (int first = count - 2 * edgesPerMove; first >= 0; first -= 2 * edgesPerMove) {
      for (int edge = 0; edge < edgesPerMove; edge++) {
        inverse.remove(edge, cities[first + 2 * edge], cities[first + 2 * edge + 1]);
      }
      workspace.apply(inverse, edgesPerMove);
    }
    forget();
  }

  /** Keeps every move, and activates the cities they touched. */
  void keep(ActiveCities active) {
    for (int index = 0; index < count; index++) {
      active.add(cities[index]);
    }
    forget();
  }

  private void forget() {
    while (count > 0) {
      touched[cities[--count]] = false;
    }
  }
}
