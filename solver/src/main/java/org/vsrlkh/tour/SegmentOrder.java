package org.vsrlkh.tour;

/**
 * The positions of cities along a tour, in a two-level list (after Fredman et al. 1995).
 *
 * <p>Cities rest in an array. The tour is a ring of segments, each a range of that array read
 * forwards or backwards. Moving a path renumbers its segments, not its cities. Segments are only
 * ever split; when there are too many, the owner lays the array out afresh. So a position costs two
 * look-ups, and moving paths costs O(√n) amortised.
 */
final class SegmentOrder {
  private static final int GROWTH_BEFORE_LAYOUT = 4;

  private final int size;
  private final int segmentSize;
  private final int crowdedAt;
  private final int[] cityAt;

  /** For city c: its segment at 2c, and its index in {@link #cityAt} at 2c + 1. */
  private final int[] home;

  private final int[] low;
  private final int[] high;
  private final int[] next;
  private final int[] previous;

  /** 0 for a segment read forwards, −1 for one read backwards. */
  private final int[] backwards;

  /** A city's position is this plus its index, or plus the index's complement when backwards. */
  private final int[] offset;

  private final int[] moved;
  private int segments;
  private int movedCount;

  SegmentOrder(int size) {
    this.size = size;
    segmentSize = Math.max(4, (int) Math.sqrt(size));
    crowdedAt = GROWTH_BEFORE_LAYOUT * (size / segmentSize + 1);
    int capacity = crowdedAt + Exchange.MAX_EDGES;
    cityAt = new int[size];
    home = new int[2 * size];
    low = new int[capacity];
    high = new int[capacity];
    next = new int[capacity];
    previous = new int[capacity];
    backwards = new int[capacity];
    offset = new int[capacity];
    moved = new int[capacity];
  }

  /** Starts afresh from cities in tour order, all read forwards. */
  void layOut(int[] cities) {
    System.arraycopy(cities, 0, cityAt, 0, size);
    segments = (size + segmentSize - 1) / segmentSize;
    for (int segment = 0; segment < segments; segment++) {
      low[segment] = segment * segmentSize;
      high[segment] = Math.min(size, low[segment] + segmentSize) - 1;
      backwards[segment] = 0;
      offset[segment] = 0;
      connect(segment, (segment + 1) % segments);
      for (int index = low[segment]; index <= high[segment]; index++) {
        home[2 * cities[index]] = segment;
        home[2 * cities[index] + 1] = index;
      }
    }
  }

  boolean isCrowded() {
    return segments >= crowdedAt;
  }

  /** Returns a number from 0 to n − 1 that rises by one, cyclically, along the tour. */
  int position(int city) {
    int segment = home[2 * city];
    int beyondEnd = offset[segment] + (home[2 * city + 1] ^ backwards[segment]) - size;
    return beyondEnd + (size & (beyondEnd >> 31));
  }

  /** Returns 1 if the city's segment is read backwards, else 0. */
  int reversed(int city) {
    return backwards[home[2 * city]] & 1;
  }

  /** Writes the cities in tour order, from some city on. */
  void copyTo(int[] cities) {
    int written = 0;
    for (int segment = 0; written < size; segment = next[segment]) {
      if (backwards[segment] == 0) {
        int count = high[segment] - low[segment] + 1;
        System.arraycopy(cityAt, low[segment], cities, written, count);
        written += count;
      } else {
        for (int index = high[segment]; index >= low[segment]; index--) {
          cities[written++] = cityAt[index];
        }
      }
    }
  }

  /** Makes sure that two neighbours on the tour are in different segments. */
  void cutBetween(int a, int b) {
    int segment = home[2 * a];
    if (segment != home[2 * b] || Math.abs(home[2 * a + 1] - home[2 * b + 1]) != 1) {
      return;
    }
    int border = Math.max(home[2 * a + 1], home[2 * b + 1]);
    int part = segments++;
    boolean partIsLow = border - low[segment] <= high[segment] - border;
    low[part] = partIsLow ? low[segment] : border;
    high[part] = partIsLow ? border - 1 : high[segment];
    if (partIsLow) {
      low[segment] = border;
    } else {
      high[segment] = border - 1;
    }
    backwards[part] = backwards[segment];
    offset[part] = offset[segment];
    for (int index = low[part]; index <= high[part]; index++) {
      home[2 * cityAt[index]] = part;
    }
    int before = partIsLow == (backwards[segment] == 0) ? previous[segment] : segment;
    connect(part, next[before]);
    connect(before, part);
  }

  /** Queues the path between two cut ends to be moved; it is turned round if read backwards. */
  void queuePath(int firstCity, int lastCity, boolean forwards) {
    int last = home[2 * lastCity];
    int[] step = forwards ? next : previous;
    int turn = forwards ? 0 : -1;
    for (int segment = home[2 * firstCity]; ; segment = step[segment]) {
      moved[movedCount++] = segment;
      backwards[segment] ^= turn;
      if (segment == last) {
        return;
      }
    }
  }

  /** Puts the queued paths after the path that stays, and returns how many segments moved. */
  int placeQueuedPaths(int firstStayingCity, int lastStayingCity) {
    int before = home[2 * lastStayingCity];
    int position = position(lastStayingCity) + 1;
    for (int index = 0; index < movedCount; index++) {
      int segment = moved[index];
      position -= position >= size ? size : 0;
      offset[segment] = position - (backwards[segment] == 0 ? low[segment] : ~high[segment]);
      position += high[segment] - low[segment] + 1;
      connect(before, segment);
      before = segment;
    }
    connect(before, home[2 * firstStayingCity]);
    int count = movedCount;
    movedCount = 0;
    return count;
  }

  private void connect(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
