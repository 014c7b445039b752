package org.vsrlkh.problem;

/** How a problem measures distance; the names and the rounding are TSPLIB's. */
public enum Metric {
  /** Euclidean in the plane, rounded to the nearest integer. */
  EUC_2D(2),
  /** Euclidean in space, rounded to the nearest integer. */
  EUC_3D(3),
  /** Manhattan in the plane, rounded to the nearest integer. */
  MAN_2D(2),
  /** Manhattan in space, rounded to the nearest integer. */
  MAN_3D(3),
  /** The largest coordinate difference in the plane, rounded to the nearest integer. */
  MAX_2D(2),
  /** The largest coordinate difference in space, rounded to the nearest integer. */
  MAX_3D(3),
  /** Euclidean in the plane, rounded up. */
  CEIL_2D(2),
  /** Pseudo-Euclidean: the Euclidean distance over the square root of 10, rounded up. */
  ATT(2),
  /** Kilometres on the globe; x is latitude and y longitude, as degrees.minutes. */
  GEO(2),
  /** Metres on the globe; x is latitude and y longitude, in decimal degrees. */
  GEOM(2),
  /** A given matrix. */
  EXPLICIT(0);

  private final int dimensions;

  Metric(int dimensions) {
    this.dimensions = dimensions;
  }

  /** Returns the number of coordinates that a city has: 2, 3, or 0 for a matrix. */
  public int dimensions() {
    return dimensions;
  }
}
