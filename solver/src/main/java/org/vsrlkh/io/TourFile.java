package org.vsrlkh.io;

import java.io.InputStream;
import java.nio.file.Path;
import org.vsrlkh.problem.Problem;

/**
 * Tours in TSPLIB's TOUR format, or as bare ids. A file has the ids of the problem's file; an array
 * has cities numbered from 0. Every fault of a file is an {@link InputException}.
 */
public final class TourFile {
  private TourFile() {}

  /** Reads a tour, and checks that it has every city once and every fixed edge. */
  public static int[] read(Path file, ProblemFile problem) {
    return read(file.toString(), TextFile.open(file), problem);
  }

  /** Reads and checks a stream's tour, and closes it; {@code name} stands for it in messages. */
  public static int[] read(String name, InputStream in, ProblemFile problem) {
    try (Tokens source = new Tokens(name, in)) {
      // Scripts print lists as [1, 3, 2].
      source.treatAsSpace(",;[]");
      skipHeader(source, problem.problem().size());
      int[] tour = readCities(source, problem);
      try {
        problem.problem().tourLength(tour);
      } catch (IllegalArgumentException e) {
        throw source.error(0, String.valueOf(e.getMessage()));
      }
      return tour;
    }
  }

  /**
   * Writes a tour so that the file holds either its old content or the whole tour.
   *
   * @throws IllegalArgumentException if it is not a tour of the problem
   */
  public static void write(Path file, ProblemFile problem, int[] tour) {
    TextFile.write(file, text(problem, tour));
  }

  /** Returns what {@link #write} writes. */
  public static String text(ProblemFile file, int[] tour) {
    Problem problem = file.problem();
    String length = file.inFileUnits(problem.tourLength(tour)).toPlainString();
    StringBuilder text =
        TsplibWriter.header(
            problem.name() + "." + length + ".tour", "TOUR", tour.length, "Length = " + length);
    text.append("TOUR_SECTION\n");
    for (int city : tour) {
      text.append(file.id(city)).append('\n');
    }
    return text.append("-1\nEOF\n").toString();
  }

  private static void skipHeader(Tokens source, int size) {
    while (!source.hasData() && source.hasWord()) {
      String key = source.keyword();
      source.skipColon();
      if (key.equals("TOUR_SECTION")) {
        return;
      }
      if (key.endsWith("_SECTION")) {
        throw source.error("this is not a tour: it has a " + InputException.quote(key));
      }
      String value = source.restOfLine().strip();
      if (key.equals("DIMENSION") && Decimals.parse(value) != size) {
        throw source.error(
            "DIMENSION is " + InputException.quote(value) + ", but the problem's is " + size);
      }
    }
  }

  private static int[] readCities(Tokens source, ProblemFile problem) {
    int size = problem.problem().size();
    int[] tour = new int[size];
    int[] lineOfCity = new int[size];
    int count = 0;
    boolean closed = false;
    while (source.hasData()) {
      long id = source.idOrEnd();
      if (id < 0) {
        break;
      }
      int city = problem.city(id);
      if (city < 0) {
        throw source.error(
            "no city has the id "
                + id
                + "; the problem's ids go from "
                + problem.id(0)
                + " to "
                + problem.id(size - 1));
      }
      if (count == size && city == tour[0] && !closed) {
        // Many tools end a tour where it began.
        closed = true;
      } else if (lineOfCity[city] > 0) {
        throw source.error("city " + id + " is visited again, after line " + lineOfCity[city]);
      } else {
        lineOfCity[city] = source.line();
        tour[count++] = city;
      }
    }
    for (int city = 0; city < size; city++) {
      if (lineOfCity[city] == 0) {
        throw source.error(
            "the tour ends after "
                + count
                + " of "
                + size
                + " cities; it lacks "
                + problem.id(city));
      }
    }
    return tour;
  }
}
