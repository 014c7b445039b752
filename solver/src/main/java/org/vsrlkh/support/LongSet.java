package org.vsrlkh.support;

import java.util.Arrays;

/** A set of well-mixed 64-bit hashes, without boxing. */
public final class LongSet {
  private long[] slots = new long[1024];
  private int count;

  /** Tells whether the hash was added since the last {@link #clear}. */
  public boolean contains(long hash) {
    return slots[slotOf(hash | 1)] != 0;
  }

  /** Adds a hash. */
  public void add(long hash) {
    // The lowest bit is given up so that 0 can mark an empty slot.
    int slot = slotOf(hash | 1);
    if (slots[slot] == 0) {
      slots[slot] = hash | 1;
      if (++count > slots.length / 2) {
        grow();
      }
    }
  }

  /** Empties the set. */
  public void clear() {
    Arrays.fill(slots, 0);
    count = 0;
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) (key >>> 32) & mask;
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long key : old) {
      if (key != 0) {
        slots[slotOf(key)] = key;
      }
    }
  }
}
