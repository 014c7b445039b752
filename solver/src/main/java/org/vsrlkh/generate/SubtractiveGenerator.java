package org.vsrlkh.generate;

/** Knuth's subtractive random numbers, seeded as the DIMACS challenge does. */
final class SubtractiveGenerator {
  private static final int MODULUS = 1_000_000_000;
  private static final int CELLS = 55;
  private static final int LAG = 24;
  private static final int SEEDING_STRIDE = 21;
  private static final int DROPPED_DRAWS = 3 * CELLS;

  private final int[] cells = new int[CELLS];
  private int position;

  SubtractiveGenerator(int seed) {
    if (seed < 0 || seed >= MODULUS) {
      throw new IllegalArgumentException("the seed must be from 0 to " + (MODULUS - 1));
    }
    cells[0] = seed;
    int last = seed;
    int next = 1;
    for (int index = 1; index < CELLS; index++) {
      cells[SEEDING_STRIDE * index % CELLS] = next;
      int difference = Math.floorMod(last - next, MODULUS);
      last = next;
      next = difference;
    }
    for (int count = 0; count < DROPPED_DRAWS; count++) {
      draw();
    }
  }

  /** Returns a number from 0 up to 1. */
  double fraction() {
    return (double) draw() / MODULUS;
  }

  /** Returns ⌊fraction · limit⌋, in whole numbers: doubles would round some of them down. */
  int below(int limit) {
    return (int) ((long) draw() * limit / MODULUS);
  }

  private int draw() {
    position = Math.floorMod(position - 1, CELLS);
    cells[position] = Math.floorMod(cells[position] - cells[(position + LAG) % CELLS], MODULUS);
    return cells[position];
  }
}
