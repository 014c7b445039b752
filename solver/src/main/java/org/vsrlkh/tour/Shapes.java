package org.vsrlkh.tour;

/**
 * Tells by a table how many cycles a sequential exchange leaves. That depends only on its shape:
 * the order in which its removed edges lie along the tour, and the direction of each. Five edges
 * have 768 shapes. A depth-first search changes mostly its last edge, so the shape of the earlier
 * ones is kept.
 */
public final class Shapes {
  private final Tour tour;
  private final Exchange move;
  private final Cycles cycles;

  /** For each number of edges and each shape, the cycles; 0 until that shape has come up. */
  private final byte[][] table;

  /** How far along the tour each edge lies from the first. */
  private final int[] places;

  /** The shape of the edges up to each one. */
  private final int[] shapes;

  private int firstCut;
  private int knownEdges;

  /** Follows an exchange of up to {@code maxEdges} edges on a tour. */
  public Shapes(Tour tour, Exchange move, int maxEdges) {
    this.tour = tour;
    this.move = move;
    cycles = new Cycles(tour);
    places = new int[maxEdges];
    shapes = new int[maxEdges];
    table = new byte[maxEdges + 1][];
    for (int edges = 1, count = 2; edges <= maxEdges; count *= 2 * edges++) {
      table[edges] = new byte[count];
    }
  }

  /** Sets the exchange's removed edge of the given number; the later ones become void. */
  public void remove(int edge, int from, int to) {
    move.remove(edge, from, to);
    knownEdges = Math.min(knownEdges, edge);
  }

  /** Returns the number of cycles that the first {@code edges} edges leave when closed. */
  public int cycles(int edges) {
    for (; knownEdges < edges; knownEdges++) {
      place(knownEdges);
    }
    int shape = shapes[edges - 1];
    if (table[edges][shape] == 0) {
      move.closeCycle(0, edges);
      table[edges][shape] = (byte) cycles.count(move, edges);
    }
    return table[edges][shape];
  }

  private void place(int edge) {
    int from = move.city(2 * edge);
    int backwards = tour.runsBackwards(from, move.city(2 * edge + 1));
    int cut = tour.position(from) - backwards;
    cut += tour.size() & (cut >> 31);
    if (edge == 0) {
      firstCut = cut;
      shapes[0] = backwards;
      return;
    }
    int place = cut - firstCut;
    place += tour.size() & (place >> 31);
    int rank = 0;
    for (int earlier = 1; earlier < edge; earlier++) {
      rank += (places[earlier] - place) >>> 31;
    }
    places[edge] = place;
    shapes[edge] = 2 * (shapes[edge - 1] * edge + rank) + backwards;
  }
}
