package org.vsrlkh.hybrid;

import java.util.Arrays;

/**
 * The subtours of a half-made child. The removed edges cut parent A into paths, and only those
 * paths are labelled, so the cost follows the number of cuts and not the number of cities.
 */
final class Subtours {
  private static final int NONE = -1;

  private final int size;

  /** Path p runs from just after place {@code cuts[p]} of the parent to the next cut. */
  private final int[] cuts;

  private final int[] subtourOfPath;
  private final int[] pathEndingAt;
  private final int[] sizes;
  private int paths;
  private int labels;
  private int count;

  Subtours(int size) {
    this.size = size;
    cuts = new int[size];
    subtourOfPath = new int[size];
    pathEndingAt = new int[size];
    sizes = new int[size];
  }

  void clear() {
    paths = 0;
  }

  /** Notes that the parent's edge after a place has been removed. */
  void cutAfter(int place) {
    cuts[paths++] = place;
  }

  /** Follows the changed links from path to path. */
  void label(Parent child) {
    Arrays.sort(cuts, 0, paths);
    for (int path = 0; path < paths; path++) {
      subtourOfPath[path] = NONE;
      pathEndingAt[firstCity(child, path)] = path;
      pathEndingAt[lastCity(child, path)] = path;
    }
    labels = 0;
    for (int start = 0; start < paths; start++) {
      if (subtourOfPath[start] == NONE) {
        labelFrom(child, start);
      }
    }
    count = labels;
  }

  int count() {
    return count;
  }

  int smallest() {
    int smallest = 0;
    for (int subtour = 1; subtour < labels; subtour++) {
      smallest = sizes[subtour] < sizes[smallest] ? subtour : smallest;
    }
    return smallest;
  }

  /** Writes a subtour's cities, in no particular order, and returns how many. */
  int list(Parent child, int subtour, int[] cities) {
    int listed = 0;
    for (int path = 0; path < paths; path++) {
      if (subtourOfPath[path] == subtour) {
        for (int place = cuts[path] + 1; place <= cuts[path] + pathSize(path); place++) {
          cities[listed++] = child.cityAt(place < size ? place : place - size);
        }
      }
    }
    return listed;
  }

  /** Notes that a subtour has been joined to the one that holds a city. */
  void merge(Parent child, int subtour, int otherCity) {
    int found = Arrays.binarySearch(cuts, 0, paths, child.placeOf[otherCity]);
    int cutsBefore = found >= 0 ? found : -found - 1;
    int other = subtourOfPath[cutsBefore == 0 ? paths - 1 : cutsBefore - 1];
    for (int path = 0; path < paths; path++) {
      subtourOfPath[path] = subtourOfPath[path] == subtour ? other : subtourOfPath[path];
    }
    sizes[other] += sizes[subtour];
    sizes[subtour] = Integer.MAX_VALUE;
    count--;
  }

  private void labelFrom(Parent child, int start) {
    sizes[labels] = 0;
    int entry = firstCity(child, start);
    int cameFrom = child.neighbours[2 * entry];
    for (int path = start; subtourOfPath[path] == NONE; path = pathEndingAt[entry]) {
      subtourOfPath[path] = labels;
      sizes[labels] += pathSize(path);
      int first = firstCity(child, path);
      int last = lastCity(child, path);
      // A path of one city has both its links changed: leave by the one not come in by.
      boolean forwards = first == last ? child.neighbours[2 * first] == cameFrom : entry == first;
      cameFrom = forwards ? last : first;
      entry = child.neighbours[forwards ? 2 * last + 1 : 2 * first];
    }
    labels++;
  }

  private int pathSize(int path) {
    return path + 1 < paths ? cuts[path + 1] - cuts[path] : cuts[0] + size - cuts[path];
  }

  private int firstCity(Parent child, int path) {
    return child.cityAt(cuts[path] + 1 < size ? cuts[path] + 1 : 0);
  }

  private int lastCity(Parent child, int path) {
    return child.cityAt(cuts[path + 1 < paths ? path + 1 : 0]);
  }
}
