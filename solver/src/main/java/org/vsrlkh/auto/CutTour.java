package org.vsrlkh.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vsrlkh.problem.Edge;
import org.vsrlkh.space.Space;

/**
 * A tour cut into <em>pieces</em>: longest paths of free edges within one region. All else stays as
 * it is, and leads from one piece's last city to the next one's first. Piece p has the
 * <em>ports</em> 2p and 2p + 1 at these ends.
 *
 * <p>The pieces do not change, so any thread may read them.
 */
final class CutTour {
  private final Space space;
  private final int[] tour;

  /** The place on the tour of each port. */
  private final int[] placeOfPort;

  /** Each region's pieces, in the order of the tour. */
  private final int[][] piecesOf;

  /** Cuts a tour, of whose edges at least one is not free. */
  CutTour(Space space, int[] cities, int[] regionOf, int regions, FreeEdges free) {
    this.space = space;
    int size = cities.length;
    boolean[] open = new boolean[size];
    int start = 0;
    for (int place = 0; place < size; place++) {
      int next = place + 1 < size ? place + 1 : 0;
      open[place] =
          regionOf[cities[place]] == regionOf[cities[next]]
              && free.isFreeAfter(place)
              && !space.isFixed(cities[place], cities[next]);
      start = open[place] ? start : next;
    }
    // The tour is turned so that no piece wraps round its end.
    tour = new int[size];
    int[] ports = new int[size];
    int[] counts = new int[regions];
    int portCount = 0;
    boolean inPiece = false;
    for (int place = 0; place < size; place++) {
      int source = place + start < size ? place + start : place + start - size;
      tour[place] = cities[source];
      if (inPiece != open[source]) {
        inPiece = !inPiece;
        ports[portCount++] = place;
        counts[regionOf[tour[place]]] += inPiece ? 1 : 0;
      }
    }
    placeOfPort = Arrays.copyOf(ports, portCount);
    piecesOf = new int[regions][];
    Arrays.setAll(piecesOf, region -> new int[counts[region]]);
    for (int piece = portCount / 2 - 1; piece >= 0; piece--) {
      int region = regionOf[tour[placeOfPort[2 * piece]]];
      piecesOf[region][--counts[region]] = piece;
    }
  }

  /** Returns the tour as it was cut, for reading only. */
  int[] tour() {
    return tour;
  }

  int ports() {
    return placeOfPort.length;
  }

  /** Returns the port at the other end of the unchanging stretch that leaves a port. */
  int beyond(int port) {
    return Math.floorMod((port & 1) == 1 ? port + 1 : port - 1, ports());
  }

  /** Tells whether a region has so few free edges that there is nothing to choose. */
  boolean isTrivial(int region) {
    int edges = 0;
    for (int piece : piecesOf[region]) {
      edges += placeOfPort[2 * piece + 1] - placeOfPort[2 * piece];
    }
    return edges < 3;
  }

  /** Returns a region as a problem of its own, in which fixed edges stand for the tour outside. */
  Region region(int region) {
    int size = 0;
    for (int piece : piecesOf[region]) {
      size += placeOfPort[2 * piece + 1] - placeOfPort[2 * piece] + 1;
    }
    int[] cities = new int[size];
    int[] ports = new int[size];
    Arrays.fill(ports, Region.NO_PORT);
    List<Edge> outside = new ArrayList<>();
    int listed = 0;
    for (int piece : piecesOf[region]) {
      int count = placeOfPort[2 * piece + 1] - placeOfPort[2 * piece] + 1;
      System.arraycopy(tour, placeOfPort[2 * piece], cities, listed, count);
      ports[listed] = 2 * piece;
      listed += count;
      ports[listed - 1] = 2 * piece + 1;
      outside.add(new Edge(listed - 1, listed % size));
    }
    return Region.of(space.part(cities, outside), cities, ports);
  }
}
