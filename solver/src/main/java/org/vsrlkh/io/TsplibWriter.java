package org.vsrlkh.io;

import org.vsrlkh.problem.Edge;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Writes a problem in TSPLIB's format, with the ids 1 to n that every other tool expects. */
final class TsplibWriter {
  private TsplibWriter() {}

  static String text(Problem problem) {
    StringBuilder text = header(problem.name(), "TSP", problem.size());
    text.append("EDGE_WEIGHT_TYPE : ").append(problem.metric()).append('\n');
    if (problem.metric() == Metric.EXPLICIT) {
      text.append("EDGE_WEIGHT_FORMAT : LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n");
      for (int row = 0; row < problem.size(); row++) {
        for (int column = 0; column <= row; column++) {
          text.append(problem.distance(row, column)).append(column == row ? '\n' : ' ');
        }
      }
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
}
