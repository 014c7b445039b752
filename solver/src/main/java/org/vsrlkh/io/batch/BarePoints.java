package org.vsrlkh.io.batch;

import java.util.OptionalDouble;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.content.Cities;
import org.vsrlkh.io.content.Contents;
import org.vsrlkh.io.content.Degrees;
import org.vsrlkh.io.content.Scaling;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Messages;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/**
 * Makes problems of points that come with no header, ids or names.
 *
 * @param dimensions the coordinates of a point
 * @param scale the user's, if any; otherwise each instance gets its own
 * @param as whether the numbers are degrees
 */
record BarePoints(int dimensions, OptionalDouble scale, ReadAs as) {
  Contents contents(Messages messages, String name, double[] numbers) {
    Cities cities = cities(numbers);
    if (as.isDegrees()) {
      for (int city = 0; city < cities.ids().length; city++) {
        if (!Degrees.areInRange(cities.axes()[0][city], cities.axes()[1][city])) {
          throw messages.error(0, "point " + (city + 1) + ": " + Degrees.RANGE);
        }
      }
      Problem problem = Scaling.problem(messages, name, Metric.GEOM, cities, scale.orElse(1));
      String interpretation = "latitude and longitude; lengths are in metres";
      return Contents.numbered(problem, 1, interpretation, messages.warnings());
    }
    Metric metric = dimensions == 2 ? Metric.EUC_2D : Metric.EUC_3D;
    double factor = scale.orElse(Scaling.choose(cities));
    Scaling.checkRounding(messages, metric, cities, OptionalDouble.of(factor));
    return Contents.numbered(
        Scaling.problem(messages, name, metric, cities, factor),
        factor,
        (dimensions == 2 ? "x, y" : "x, y, z") + "; scale " + Decimals.plain(factor),
        messages.warnings());
  }

  /** One instance speaks for its file, so that a large set does not repeat the warning. */
  void warnOfDegrees(Messages messages, double[] numbers) {
    if (as != ReadAs.PLANE && !as.isDegrees() && Degrees.arePossible(cities(numbers))) {
      messages.warn(0, Degrees.DOUBT + "say which with --as latlon, --as lonlat or --as plane");
    }
  }

  private Cities cities(double[] numbers) {
    int size = numbers.length / dimensions;
    double[][] axes = new double[dimensions][size];
    for (int at = 0; at < numbers.length; at++) {
      int axis = at % dimensions;
      axes[as == ReadAs.LONLAT ? 1 - axis : axis][at / dimensions] = numbers[at];
    }
    return new Cities(Cities.numbered(size).ids(), axes);
  }
}
