package org.vsrlkh.search;

/**
 * Thins out attempts that keep failing. Trials meet the same spots of the tour again and again, and
 * what has failed there nearly always fails again; but not always, since the rest of the tour
 * changes. So until it succeeds, an attempt is made only the 1st, 2nd, 4th, 8th… time that it comes
 * up. The table has a fixed size: an entry that is displaced costs a few repeated attempts.
 */
final class BackOff {
  private static final int SLOTS_PER_CITY = 256;
  private static final int MAX_SLOTS = 1 << 20;

  /** A count that passes this starts again. */
  private static final int COUNT_MASK = 0xFF;

  private final boolean isOn;

  /** The high bits of an attempt's hash, above how often it has come up. */
  private final int[] entries;

  BackOff(int cities, boolean isOn) {
    this.isOn = isOn;
    long slots = Long.highestOneBit((long) SLOTS_PER_CITY * cities);
    entries = new int[isOn ? (int) Math.min(MAX_SLOTS, slots) : 1];
  }

  /** Notes that an attempt has come up, and tells whether to make it. */
  boolean allows(long hash) {
    int tag = (int) (hash >>> 32) & ~COUNT_MASK;
    int entry = entries[slot(hash)];
    int count = (entry & ~COUNT_MASK) == tag ? (entry + 1) & COUNT_MASK : 1;
    entries[slot(hash)] = tag | count;
    return (count & (count - 1)) == 0 || !isOn;
  }

  void succeeded(long hash) {
    entries[slot(hash)] = 0;
  }

  private int slot(long hash) {
    return (int) hash & (entries.length - 1);
  }
}
