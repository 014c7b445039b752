package org.vsrlkh.problem;

/** The distance functions of TSPLIB. Each gives the same value on every machine and JDK. */
final class Distances {
  private static final double EARTH_RADIUS_KM = 6378.388;
  private static final double EARTH_RADIUS_M = 6378388.0;

  /** TSPLIB's published lengths depend on this short value of pi. */
  private static final double TSPLIB_PI = 3.141592;

  private Distances() {}

  /** Returns the distance for the given coordinate differences under a flat metric. */
  static long flat(Metric metric, double dx, double dy, double dz) {
    return switch (metric) {
      case EUC_2D, EUC_3D -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
      case CEIL_2D -> (long) Math.ceil(Math.sqrt(dx * dx + dy * dy));
      case ATT -> (long) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10.0));
      case MAN_2D, MAN_3D -> nearest(Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
      case MAX_2D, MAX_3D -> nearest(Math.max(Math.max(Math.abs(dx), Math.abs(dy)), Math.abs(dz)));
      case GEO, GEOM, EXPLICIT -> throw new IllegalArgumentException(metric + " is not flat");
    };
  }

  /** Converts a coordinate of a GEO or GEOM problem to radians. */
  static double radians(Metric metric, double coordinate) {
    if (metric == Metric.GEOM) {
      return Math.PI * coordinate / 180.0;
    }
    double degrees = (double) (long) coordinate;
    return TSPLIB_PI * (degrees + 5.0 * (coordinate - degrees) / 3.0) / 180.0;
  }

  static long geo(double latitudeA, double longitudeA, double latitudeB, double longitudeB) {
    double cosLongitudes = StrictMath.cos(longitudeA - longitudeB);
    double cosDifference = StrictMath.cos(latitudeA - latitudeB);
    double cosSum = StrictMath.cos(latitudeA + latitudeB);
    double cosAngle =
        0.5 * ((1.0 + cosLongitudes) * cosDifference - (1.0 - cosLongitudes) * cosSum);
    return (long) (EARTH_RADIUS_KM * StrictMath.acos(Math.max(-1, Math.min(1, cosAngle))) + 1.0);
  }

  static long geom(double latitudeA, double longitudeA, double latitudeB, double longitudeB) {
    double east = StrictMath.cos(latitudeB) * StrictMath.sin(longitudeA - longitudeB);
    double halfSin = StrictMath.sin((longitudeA - longitudeB) / 2.0);
    double halfCos = StrictMath.cos((longitudeA - longitudeB) / 2.0);
    double north =
        StrictMath.sin(latitudeA + latitudeB) * halfSin * halfSin
            - StrictMath.sin(latitudeA - latitudeB) * halfCos * halfCos;
    double up =
        StrictMath.cos(latitudeA - latitudeB) * halfCos * halfCos
            - StrictMath.cos(latitudeA + latitudeB) * halfSin * halfSin;
    return (long)
        (EARTH_RADIUS_M * StrictMath.atan2(Math.sqrt(east * east + north * north), up) + 1.0);
  }

  private static long nearest(double value) {
    return (long) (value + 0.5);
  }
}
