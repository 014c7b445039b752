package org.vsrlkh.io.tsplib;

import org.vsrlkh.io.content.Contents;
import org.vsrlkh.io.content.Visits;
import org.vsrlkh.io.text.Decimals;
import org.vsrlkh.io.text.Messages;
import org.vsrlkh.io.text.Tokens;
import org.vsrlkh.problem.Problem;

/** Tours in TSPLIB's TOUR format, or as bare ids. */
public final class TsplibTour {
  private TsplibTour() {}

  /** The header has six lines, as LKH's has, because its wrappers skip them by count. */
  public static String text(Contents contents, int[] tour) {
    Problem problem = contents.problem();
    long cost = problem.tourLength(tour);
    // A stand-in weight is no length; but a Hamiltonian problem counts its missing edges, as in
    // LKH.
    int forbidden = problem.hasForbiddenEdges() ? problem.forbiddenEdgesOf(tour).size() : 0;
    String length =
        forbidden == 0 || cost == forbidden ? contents.inFileUnits(cost).toPlainString() : "inf";
    StringBuilder text =
        TsplibWriter.header(
            problem.name() + "." + length + ".tour",
            "TOUR",
            tour.length,
            "Length = " + length,
            "Found by vsrlkh" + (problem.ends().isPresent() ? "; an open path" : ""));
    text.append("TOUR_SECTION\n");
    for (int city : Visits.inTravelOrder(problem, tour)) {
      text.append(contents.id(city)).append('\n');
    }
    return text.append("-1\nEOF\n").toString();
  }

  public static int[] read(Tokens source, Contents contents) {
    // Scripts print lists as [1, 3, 2].
    source.treatAsSpace(",;[]");
    skipHeader(source, contents.problem().size());
    Visits visits = new Visits(source, contents);
    while (source.hasData()) {
      long id = source.idOrEnd();
      if (id < 0) {
        break;
      }
      visits.add(source.line(), id);
    }
    return visits.tour(source.line());
  }

  private static void skipHeader(Tokens source, int size) {
    while (!source.hasData() && source.hasWord()) {
      String key = source.keyword();
      source.skipColon();
      if (key.equals("TOUR_SECTION")) {
        return;
      }
      if (key.endsWith("_SECTION")) {
        throw source.error("this is not a tour: it has a " + Messages.quote(key));
      }
      String value = source.restOfLine().strip();
      if (key.equals("DIMENSION") && Decimals.parse(value) != size) {
        throw source.error(
            "DIMENSION is " + Messages.quote(value) + ", but the problem's is " + size);
      }
    }
  }
}
