package org.vsrlkh.harness.catalog;

import org.jspecify.annotations.Nullable;

/**
 * What a user asks of an instance beyond its content. Two readings make two problems.
 *
 * @param scale the factor for its coordinates or weights, if one was asked for
 */
public record Reading(@Nullable Double scale) {
  /** The instance as it is. */
  public static final Reading PLAIN = new Reading(null);

  /** Returns its part of a run's key: nothing for the plain reading, so that old keys hold. */
  public String identity() {
    return scale == null ? "" : " scale=" + Double.toHexString(scale);
  }
}
