package org.vsrlkh.problem;

/** Distances on the globe. Each function gives the same value on every machine and JDK. */
final class Globe {
  /** TSPLIB's published lengths depend on this short value of pi. */
  private static final double TSPLIB_PI = 3.141592;

  private Globe() {}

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
    return (long)
        (Metric.GEO.radius() * StrictMath.acos(Math.max(-1, Math.min(1, cosAngle))) + 1.0);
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
        (Metric.GEOM.radius() * StrictMath.atan2(Math.sqrt(east * east + north * north), up) + 1.0);
  }
}
