package org.vsrlkh.hybrid;

import java.util.Arrays;
import org.vsrlkh.support.Budget;
import org.vsrlkh.support.Rng;

/**
 * Chooses large E-sets that leave few subtours: the "block2" strategy of Nagata and Kobayashi.
 *
 * <p>Two AB-cycles meet where they share a city, or a path common to both parents. Taking one
 * without the other leaves an edge of A next to an edge of B there, and each such place may cost a
 * subtour. Around a central cycle, a short tabu search looks for a set with few of them.
 */
final class BlockSets {
  private static final int STEPS_WITHOUT_GAIN = 20;
  private static final int MAX_TENURE = 10;
  private static final int NONE = -1;

  private final AbCycles cycles;
  private final Rng random;
  private final Budget budget;

  /** For city c, the cycles that pass it, at 2c and 2c + 1. */
  private final int[] cyclesAt;

  /** The cycles that cycle i meets, with repeats, are {@code met[firstMet[i]]} onwards. */
  private final int[] firstMet;

  private final int[] met;
  private final long[] bySize;
  private final boolean[] chosen;
  private final int[] chosenMet;
  private final int[] tabuUntil;
  private int borders;

  BlockSets(int size, AbCycles cycles, Rng random, Budget budget) {
    this.cycles = cycles;
    this.random = random;
    this.budget = budget;
    cyclesAt = new int[2 * size];
    firstMet = new int[size + 1];
    met = new int[2 * size];
    bySize = new long[size];
    chosen = new boolean[size];
    chosenMet = new int[size];
    tabuUntil = new int[size];
  }

  /** Finds where the cycles meet; they must cover every difference between the parents. */
  void connect(Parent a, Parent b) {
    Arrays.fill(cyclesAt, NONE);
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      bySize[cycle] = (long) -cycles.size(cycle) << 32 | cycle;
      for (int index = 0; index < cycles.size(cycle); index++) {
        int slot = 2 * cycles.city(cycle, index);
        cyclesAt[cyclesAt[slot] == NONE ? slot : slot + 1] = cycle;
      }
    }
    Arrays.sort(bySize, 0, cycles.count());
    int listed = 0;
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      for (int index = 0; index < cycles.size(cycle); index++) {
        int city = cycles.city(cycle, index);
        int other =
            cyclesAt[2 * city + 1] == NONE
                ? cyclesAt[2 * endOfCommonPath(city, a, b)]
                : cyclesAt[2 * city] ^ cyclesAt[2 * city + 1] ^ cycle;
        if (other != cycle) {
          met[listed++] = other;
        }
      }
      firstMet[cycle + 1] = listed;
    }
    budget.spend(a.placeOf.length / 2);
  }

  /** Writes the E-set around the {@code rank}-th largest cycle, and returns its size. */
  int choose(int rank, int[] set) {
    int centre = (int) bySize[rank];
    Arrays.fill(chosen, 0, cycles.count(), false);
    Arrays.fill(chosenMet, 0, cycles.count(), 0);
    Arrays.fill(tabuUntil, 0, cycles.count(), 0);
    borders = 0;
    toggle(centre);
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      boolean touchesCentre = cycle != centre && meets(centre, cycle);
      if (touchesCentre && cycles.size(cycle) < cycles.size(centre) && random.nextInt(2) == 0) {
        toggle(cycle);
      }
    }
    int fewestBorders = borders;
    int size = listChosen(set);
    for (int step = 1, lastGain = 0; step - lastGain <= STEPS_WITHOUT_GAIN; step++) {
      int cycle = bestToggle(centre, step, fewestBorders);
      if (cycle != NONE) {
        toggle(cycle);
        tabuUntil[cycle] = step + 1 + random.nextInt(MAX_TENURE);
        if (borders < fewestBorders) {
          fewestBorders = borders;
          lastGain = step;
          size = listChosen(set);
        }
      }
    }
    return size;
  }

  private int bestToggle(int centre, int step, int fewestBorders) {
    int best = NONE;
    int bestChange = Integer.MAX_VALUE;
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      if (cycle != centre && (chosen[cycle] || chosenMet[cycle] > 0)) {
        int change = changeFromToggling(cycle);
        if (change < bestChange && (tabuUntil[cycle] < step || borders + change < fewestBorders)) {
          best = cycle;
          bestChange = change;
        }
      }
    }
    budget.spend(1 + cycles.count() / 8);
    return best;
  }

  private int changeFromToggling(int cycle) {
    int fromAdding = firstMet[cycle + 1] - firstMet[cycle] - 2 * chosenMet[cycle];
    return chosen[cycle] ? -fromAdding : fromAdding;
  }

  private void toggle(int cycle) {
    borders += changeFromToggling(cycle);
    chosen[cycle] = !chosen[cycle];
    for (int slot = firstMet[cycle]; slot < firstMet[cycle + 1]; slot++) {
      chosenMet[met[slot]] += chosen[cycle] ? 1 : -1;
    }
  }

  private boolean meets(int centre, int cycle) {
    for (int slot = firstMet[cycle]; chosenMet[cycle] > 0 && slot < firstMet[cycle + 1]; slot++) {
      if (met[slot] == centre) {
        return true;
      }
    }
    return false;
  }

  private int listChosen(int[] set) {
    int size = 0;
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      if (chosen[cycle]) {
        set[size++] = cycle;
      }
    }
    return size;
  }

  private int endOfCommonPath(int start, Parent a, Parent b) {
    int before = a.neighbours[2 * start];
    int side = before == b.neighbours[2 * start] || before == b.neighbours[2 * start + 1] ? 0 : 1;
    int city = a.neighbours[2 * start + side];
    while (cyclesAt[2 * city] == NONE) {
      city = a.neighbours[2 * city + side];
    }
    return city;
  }
}
