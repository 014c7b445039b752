package org.vsrlkh.search;

/** The queue of cities from which to search; each is in it at most once. */
final class ActiveCities {
  private final int[] ring;
  private final boolean[] queued;
  private int head;
  private int count;

  ActiveCities(int size) {
    ring = new int[size];
    queued = new boolean[size];
  }

  boolean isEmpty() {
    return count == 0;
  }

  void add(int city) {
    if (!queued[city]) {
      queued[city] = true;
      int tail = head + count++;
      ring[tail < ring.length ? tail : tail - ring.length] = city;
    }
  }

  int remove() {
    int city = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    count--;
    queued[city] = false;
    return city;
  }

  void clear() {
    while (!isEmpty()) {
      remove();
    }
  }
}
