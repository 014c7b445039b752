package org.vsrlkh.io.content;

/** Tells coordinates that could be latitudes and longitudes, so that none pass for a plane's. */
public final class Degrees {
  public static final String REMEDY =
      "say which with --as latlon, --as lonlat or --as plane, or a header such as lat,lon";
  public static final String DOUBT = "the numbers are read as x and y, but could be degrees; ";
  public static final String RANGE =
      "a latitude is within 90 degrees of 0, and a longitude within 360";

  private Degrees() {}

  public static boolean areInRange(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
  }

  /** Whole numbers are taken for a plane's, and so is the unit square, which is open sea. */
  public static boolean arePossible(Cities cities) {
    if (cities.axes().length != 2) {
      return false;
    }
    double first = farthest(cities.axes()[0]);
    double second = farthest(cities.axes()[1]);
    double larger = Math.max(first, second);
    return Math.min(first, second) <= 90 && larger <= 180 && larger > 1 && cities.hasFractions();
  }

  /**
   * A plane's origin is usually near its points; the places of a town or a land are far from it.
   */
  public static boolean areLikely(Cities cities) {
    return arePossible(cities)
        && Math.max(farthest(cities.axes()[0]), farthest(cities.axes()[1])) > 2.5 * cities.span();
  }

  /** Returns the largest distance of a value from 0. */
  private static double farthest(double[] axis) {
    double farthest = 0;
    for (double value : axis) {
      farthest = Math.max(farthest, Math.abs(value));
    }
    return farthest;
  }
}
