package org.vsrlkh.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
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

  static ProblemFile read(String text, ReadAs as) {
    return ProblemFile.read("in", stream(text), OptionalDouble.empty(), as);
  }

  static ProblemBatch batch(byte[] bytes, ReadAs as) {
    return ProblemBatch.read("in", new ByteArrayInputStream(bytes), OptionalDouble.empty(), as);
  }

  static ProblemBatch batch(String text) {
    return batch(text.getBytes(UTF_8), ReadAs.AUTO);
  }

  /** Returns a file in NumPy's format; {@code type} is one such as {@code <f8}. */
  static byte[] npy(int version, String type, boolean fortran, String shape, double... values) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    ByteBuffer file = ByteBuffer.allocate(200 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put((byte) 0x93).put("NUMPY".getBytes(UTF_8)).put((byte) version).put((byte) 0);
    if (version == 1) {
      file.putShort((short) header.length());
    } else {
      file.putInt(header.length());
    }
    file.put(header.getBytes(UTF_8));
    file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f8" -> file.putDouble(value);
        case "f4" -> file.putFloat((float) value);
        case "i8", "u8" -> file.putLong((long) value);
        case "i4", "u4" -> file.putInt((int) value);
        case "i1", "u1" -> file.put((byte) (int) value);
        default -> file.putShort((short) (int) value);
      }
    }
    return Arrays.copyOf(file.array(), file.position());
  }

  /** Returns the matrix in the file's units, as "0 1 / inf 0". */
  static String table(ProblemFile file) {
    Problem problem = file.problem();
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < problem.size(); from++) {
      for (int to = 0; to < problem.size(); to++) {
        String weight = file.inFileUnits(problem.distance(from, to)).toPlainString();
        cells.add(problem.isForbidden(from, to) ? "inf" : weight);
      }
      cells.add("/");
    }
    return String.join(" ", cells.subList(0, cells.size() - 1));
  }
}
