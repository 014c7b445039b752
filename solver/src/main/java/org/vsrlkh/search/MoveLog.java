package org.vsrlkh.search;

import java.util.Arrays;
import org.vsrlkh.tour.Exchange;

/** The moves that the current chain has made on trust, so that it can take them back. */
final class MoveLog {
  private final Workspace workspace;
  private final int edgesPerMove;
  private final Exchange inverse = new Exchange();
  private final boolean[] touched;

  /** For a touched city: the neighbours it had when the chain began, or −1 once they were cut. */
  private final int[] intact;

  private int[] cities;
  private int count;

  MoveLog(Workspace workspace, int edgesPerMove) {
    this.workspace = workspace;
    this.edgesPerMove = edgesPerMove;
    cities = new int[2 * edgesPerMove];
    intact = new int[2 * workspace.tour.size()];
    touched = new boolean[workspace.tour.size()];
  }

  /** Makes a sequential move and remembers it. */
  void apply(Exchange move) {
    if (count == cities.length) {
      cities = Arrays.copyOf(cities, 2 * count);
    }
    for (int end = 0; end < 2 * edgesPerMove; end++) {
      int city = move.city(end);
      for (int link = 2 * city; link < 2 * city + 2; link++) {
        int neighbour = touched[city] ? intact[link] : workspace.tour.neighbours()[link];
        intact[link] = neighbour == move.city(end ^ 1) ? -1 : neighbour;
      }
      touched[city] = true;
      // Starting from the second end lists the added edges as pairs, ready to be removed again.
      cities[count++] = move.city(end + 1 == 2 * edgesPerMove ? 0 : end + 1);
    }
    workspace.apply(move, edgesPerMove);
  }

  /** Tells whether a tour edge has been there since the chain began. */
  boolean isOriginal(int a, int b) {
    return !touched[a] || intact[2 * a] == b || intact[2 * a + 1] == b;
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
