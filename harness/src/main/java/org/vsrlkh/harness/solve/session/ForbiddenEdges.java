package org.vsrlkh.harness.solve.session;

import java.util.List;
import java.util.StringJoiner;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.problem.Edge;

/**
 * The forbidden edges that a tour uses, in the user's words. Such a tour has no length: the
 * solver's number for it holds a stand-in weight for each.
 *
 * @param file the problem
 * @param edges the edges, in the order of travel
 */
public record ForbiddenEdges(ProblemFile file, List<Edge> edges) {
  private static final int MOST_NAMED = 10;

  /** Finds them in a tour or path. */
  public static ForbiddenEdges of(ProblemFile file, int[] tour) {
    return new ForbiddenEdges(file, file.problem().forbiddenEdgesOf(tour));
  }

  /** Returns such as "2 forbidden edges". */
  public String count() {
    return edges.size() + (edges.size() == 1 ? " forbidden edge" : " forbidden edges");
  }

  /** Returns the count, and the first few edges by their cities' names or ids. */
  public String named() {
    StringJoiner names = new StringJoiner(", ", count() + ": ", "");
    for (Edge edge : edges.subList(0, Math.min(edges.size(), MOST_NAMED))) {
      names.add(Names.printable(file.label(edge.from()) + " to " + file.label(edge.to())));
    }
    return edges.size() > MOST_NAMED ? names + ", ..." : names.toString();
  }

  /** Returns the complaint about the best tour of a search. */
  public String complaint() {
    return "found no "
        + (file.problem().ends().isPresent() ? "path" : "tour")
        + " on allowed edges alone; the best uses "
        + named();
  }

  /** Returns all edges as a JSON array of pairs of ids. */
  public String json() {
    StringJoiner pairs = new StringJoiner(",", "[", "]");
    for (Edge edge : edges) {
      pairs.add("[" + file.id(edge.from()) + "," + file.id(edge.to()) + "]");
    }
    return pairs.toString();
  }
}
