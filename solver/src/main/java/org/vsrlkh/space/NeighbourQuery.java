package org.vsrlkh.space;

/** A branch-and-bound search for cities near a given one; see {@link Space#search}. */
public interface NeighbourQuery {
  /** Tells whether a node, whose cities are at least {@code distance} away, could hold a result. */
  boolean worthVisiting(int node, long distance);

  /** Considers a city other than the one searched from. */
  void offer(int city);
}
