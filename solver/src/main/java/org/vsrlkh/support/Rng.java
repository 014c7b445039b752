package org.vsrlkh.support;

/**
 * SplitMix64 (Steele, Lea and Flood 2014). The solver has its own generator so that no JDK can
 * change a trajectory.
 */
public final class Rng {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** Starts the sequence of a seed; neighbouring seeds give unrelated sequences. */
  public Rng(long seed) {
    state = mix(seed);
  }

  /** Goes to the start of another seed's sequence. */
  public void restart(long seed) {
    state = mix(seed);
  }

  /** Scrambles a number, one to one. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a hash of an undirected edge, for hashing a tour as the XOR of its edges. */
  public static long edgeHash(int a, int b) {
    return mix(((long) Math.min(a, b) << 32 | Math.max(a, b)) + GOLDEN_GAMMA);
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** Returns a number from 0 up to, but not including, 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Puts the first {@code count} values in random order. */
  public void shuffle(int[] values, int count) {
    for (int last = count - 1; last > 0; last--) {
      int other = nextInt(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }
}
