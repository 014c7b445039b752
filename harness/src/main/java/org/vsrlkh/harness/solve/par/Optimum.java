package org.vsrlkh.harness.solve.par;

import java.util.OptionalLong;

/**
 * OPTIMUM as LKH treats it. Only a length that equals it counts, so a value that is too high stops
 * no run; a run that ends below it sets a new one, and earlier successes still count.
 */
final class Optimum {
  private OptionalLong value;
  private int successes;

  /** Takes the file's value, in the solver's units. */
  Optimum(OptionalLong given) {
    value = given;
  }

  OptionalLong value() {
    return value;
  }

  boolean is(long length) {
    return value.isPresent() && value.getAsLong() == length;
  }

  /** Counts a finished run; true if its length is the new optimum. */
  boolean add(long length) {
    boolean beaten = value.isPresent() && length < value.getAsLong();
    if (beaten) {
      value = OptionalLong.of(length);
    }
    if (is(length)) {
      successes++;
    }
    return beaten;
  }

  int successes() {
    return successes;
  }
}
