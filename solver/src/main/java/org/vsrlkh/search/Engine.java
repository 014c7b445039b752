package org.vsrlkh.search;

/** A search that advances trial by trial, and always holds a best tour after the first. */
public interface Engine {
  /** Makes one trial, or as much of it as the budget allows. */
  void trial();

  /** Tells whether it sees no point in going on, for a run that has no other limit. */
  default boolean hasStalled() {
    return false;
  }

  /** Tells whether a run that is out of time should make one more trial, which is then quick. */
  default boolean holdsBackGains() {
    return false;
  }

  /** Returns how many populations it has bred to their end, if it has any. */
  default int endedPopulations() {
    return 0;
  }

  /** Returns the best tour so far, for reading only. */
  int[] bestTour();

  /** Returns its length. */
  long bestLength();
}
