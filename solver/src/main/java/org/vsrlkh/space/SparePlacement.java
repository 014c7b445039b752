package org.vsrlkh.space;

/**
 * Puts the spare cities back into a tour of the spots. A spare follows its twin, unless an edge
 * passes so close by its spot that, as distances are rounded, the tour is shorter with it there.
 */
final class SparePlacement implements NeighbourQuery {
  private final Space space;
  private final Twins twins;

  /** For each spot, its city in the problem, and the first of its spares not yet placed or −1. */
  private final int[] cityOf;

  private final int[] unplaced;
  private int from;
  private int to;
  private long reach;
  private int shortCut;

  SparePlacement(Space space, Twins twins, int[] cityOf) {
    this.space = space;
    this.twins = twins;
    this.cityOf = cityOf;
    unplaced = new int[cityOf.length];
  }

  /** Returns the tour of all {@code size} cities, in the problem's numbers. */
  int[] expand(int[] spots, int size) {
    for (int spot = 0; spot < unplaced.length; spot++) {
      unplaced[spot] = twins.next(cityOf[spot]);
    }
    int[] onTheWay = new int[spots.length];
    for (int step = 0; step < spots.length; step++) {
      onTheWay[step] = takeShortCut(spots[step], spots[(step + 1) % spots.length]);
    }
    int[] tour = new int[size];
    int count = 0;
    for (int step = 0; step < spots.length; step++) {
      tour[count++] = cityOf[spots[step]];
      for (int spare = unplaced[spots[step]]; spare >= 0; spare = twins.next(spare)) {
        tour[count++] = spare;
      }
      if (onTheWay[step] >= 0) {
        tour[count++] = onTheWay[step];
      }
    }
    return tour;
  }

  /** Returns a spare city that shortens the way between two spots, or −1. */
  private int takeShortCut(int start, int end) {
    if (start == end || space.isFixed(start, end)) {
      return -1;
    }
    from = start;
    to = end;
    reach = space.distance(start, end);
    shortCut = -1;
    space.search(start, this);
    if (shortCut < 0) {
      return -1;
    }
    int spare = unplaced[shortCut];
    unplaced[shortCut] = twins.next(spare);
    return spare;
  }

  @Override
  public boolean worthVisiting(int node, long distance) {
    return shortCut < 0 && distance <= reach;
  }

  @Override
  public void offer(int spot) {
    if (spot != to
        && unplaced[spot] >= 0
        && twins.saving(cityOf[from], cityOf[spot], cityOf[to]) > 0) {
      shortCut = spot;
    }
  }
}
