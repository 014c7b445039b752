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

  /** Returns the globe's radius in this metric's unit, or 0 unless this is GEO or GEOM. */
  public double radius() {
    return this == GEO ? 6378.388 : this == GEOM ? 6378388.0 : 0;
  }

  /**
   * Returns the distance between two points whose coordinates differ by the given amounts.
   *
   * @throws UnsupportedOperationException for GEO, GEOM and EXPLICIT
   */
  public long distance(double dx, double dy, double dz) {
    return switch (this) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
      case CEIL_2D -> (long) Math.ceil(Math.sqrt(dx * dx + dy * dy));
      case ATT -> (long) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10.0));
      case MAN_2D, MAN_3D -> nearest(Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
      case MAX_2D, MAX_3D -> nearest(Math.max(Math.max(Math.abs(dx), Math.abs(dy)), Math.abs(dz)));
      case GEO, GEOM, EXPLICIT -> throw new UnsupportedOperationException(this + " is not flat");
    };
  }

  private static long nearest(double value) {
    return (long) (value + 0.5);
  }
}
