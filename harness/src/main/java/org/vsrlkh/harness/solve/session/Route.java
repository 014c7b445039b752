package org.vsrlkh.harness.solve.session;

import java.util.Optional;
import org.vsrlkh.io.ProblemFile;

/**
 * The kind of route that a user asks for, with its ends as ids or names. A start alone leaves it a
 * round trip, which is then listed from there.
 *
 * @param open whether it is a path that does not return; an end implies that
 * @param start its first city
 * @param end its last city
 */
public record Route(boolean open, Optional<String> start, Optional<String> end) {
  /** Tells whether a path is asked for. */
  public boolean isPath() {
    return open || end.isPresent();
  }

  /** Returns the problem that is to be solved. */
  public ProblemFile applyTo(ProblemFile file) {
    boolean isPathAlready = file.problem().ends().isPresent();
    if (isPath() || (isPathAlready && start.isPresent())) {
      return file.asPath(start, end);
    }
    if (start.isPresent()) {
      firstCity(file);
    }
    return file;
  }

  /** Returns a tour of that problem as the user wants it listed. */
  public int[] listed(ProblemFile file, int[] tour) {
    if (start.isEmpty() || file.problem().ends().isPresent()) {
      return tour;
    }
    int first = firstCity(file);
    int place = 0;
    while (tour[place] != first) {
      place++;
    }
    int[] turned = new int[tour.length];
    for (int step = 0; step < tour.length; step++) {
      turned[step] = tour[(place + step) % tour.length];
    }
    return turned;
  }

  private int firstCity(ProblemFile file) {
    return file.city("the start", start.orElseThrow());
  }
}
