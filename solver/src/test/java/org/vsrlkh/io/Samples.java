package org.vsrlkh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vsrlkh.problem.Problem;

/** Small files, and ways to read them from memory. */
final class Samples {
  /** A 30 by 40 rectangle: its perimeter is 140. */
  static final String RECTANGLE =
      """
      NAME : rectangle
      TYPE : TSP
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 30 0
      3 30 40
      4 0 40
      EOF
      """;

  private Samples() {}

  static ProblemFile read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static ProblemFile read(byte[] bytes) {
    return ProblemFile.read("in", new ByteArrayInputStream(bytes), OptionalDouble.empty());
  }

  static ProblemFile read(String text, double scale) {
    return ProblemFile.read("in", stream(text), OptionalDouble.of(scale));
  }

  static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static String matrix(int size, String format, String weights) {
    return "DIMENSION: %s\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s"
        .formatted(size, format, weights);
  }

  /** Returns the distances below the diagonal, row by row. */
  static List<Long> distances(ProblemFile file) {
    List<Long> distances = new ArrayList<>();
    for (int row = 0; row < file.problem().size(); row++) {
      for (int column = 0; column < row; column++) {
        distances.add(file.problem().distance(row, column));
      }
    }
    return distances;
  }

  /** Returns the length of the tour 1, 2, ..., n. */
  static long lengthInOrder(ProblemFile file) {
    Problem problem = file.problem();
    return problem.tourLength(IntStream.range(0, problem.size()).toArray());
  }
}
