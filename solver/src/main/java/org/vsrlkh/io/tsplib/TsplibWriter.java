package org.vsrlkh.io.tsplib;

import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Ends;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Writes a problem in TSPLIB's format, with the ids 1 to n that every other tool expects. */
public final class TsplibWriter {
  private TsplibWriter() {}

  public static String text(Problem problem) {
    String type = problem.isAsymmetric() ? TsplibHeader.ATSP : TsplibHeader.TSP;
    StringBuilder text =
        header(
            problem.name(), problem.ends().isPresent() ? TsplibHeader.HPP : type, problem.size());
    if (problem.ends().isPresent()) {
      appendPathKeys(text, problem, problem.ends().get());
    }
    text.append("EDGE_WEIGHT_TYPE : ").append(problem.metric()).append('\n');
    if (problem.metric() == Metric.EXPLICIT) {
      appendMatrix(text, problem);
    } else {
      text.append("NODE_COORD_SECTION\n");
      for (int city = 0; city < problem.size(); city++) {
        text.append(city + 1);
        for (int axis = 0; axis < problem.metric().dimensions(); axis++) {
          text.append(' ').append(problem.coordinate(city, axis));
        }
        text.append('\n');
      }
    }
    if (!problem.fixedEdges().isEmpty()) {
      text.append("FIXED_EDGES_SECTION\n");
      for (Edge edge : problem.fixedEdges()) {
        text.append(edge.from() + 1).append(' ').append(edge.to() + 1).append('\n');
      }
      text.append("-1\n");
    }
    return text.append("EOF\n").toString();
  }

  static StringBuilder header(String name, String type, int size, String... comments) {
    StringBuilder text = new StringBuilder("NAME : ");
    text.append(name.replace('\n', ' ').replace('\r', ' ')).append('\n');
    for (String comment : comments) {
      text.append("COMMENT : ").append(comment).append('\n');
    }
    return text.append("TYPE : ").append(type).append("\nDIMENSION : ").append(size).append('\n');
  }

  /** Ends are keys, not comments, so that a tool that knows none stops rather than ignores them. */
  private static void appendPathKeys(StringBuilder text, Problem problem, Ends ends) {
    if (problem.isAsymmetric()) {
      text.append("COMMENT : ").append(TsplibHeader.DIRECTED_REMARK).append('\n');
    }
    if (ends.start().isPresent()) {
      text.append(TsplibHeader.PATH_START + " : ").append(ends.start().getAsInt() + 1).append('\n');
    }
    if (ends.end().isPresent()) {
      text.append(TsplibHeader.PATH_END + " : ").append(ends.end().getAsInt() + 1).append('\n');
    }
  }

  /**
   * Other tools cannot read inf, so a forbidden edge has the weight that the problem gives it if
   * that fits, and a comment tells our own reader which it is.
   */
  private static void appendMatrix(StringBuilder text, Problem problem) {
    long standIn = forbiddenWeight(problem);
    if (standIn > 0 && standIn <= Integer.MAX_VALUE) {
      text.append("COMMENT : " + TsplibHeader.FORBIDDEN_REMARK).append(standIn).append('\n');
    }
    text.append("EDGE_WEIGHT_FORMAT : ")
        .append(problem.isAsymmetric() ? "FULL_MATRIX" : "LOWER_DIAG_ROW")
        .append("\nEDGE_WEIGHT_SECTION\n");
    for (int row = 0; row < problem.size(); row++) {
      int last = problem.isAsymmetric() ? problem.size() - 1 : row;
      for (int column = 0; column <= last; column++) {
        long weight = problem.distance(row, column);
        if (weight > Integer.MAX_VALUE) {
          text.append("inf");
        } else {
          text.append(weight);
        }
        text.append(column == last ? '\n' : ' ');
      }
    }
  }

  /** Returns 0 if no edge is forbidden. */
  private static long forbiddenWeight(Problem problem) {
    for (int from = 0; from < problem.size() && problem.hasForbiddenEdges(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        if (problem.isForbidden(from, to)) {
          return problem.distance(from, to);
        }
      }
    }
    return 0;
  }
}
