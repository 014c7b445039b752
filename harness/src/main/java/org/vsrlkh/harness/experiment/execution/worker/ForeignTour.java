package org.vsrlkh.harness.experiment.execution.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.TextFile;
import org.vsrlkh.io.TourFile;
import org.vsrlkh.problem.Problem;

/**
 * Reads another program's tour: in TSPLIB's format, or as bare numbers. Those may count from 0 or
 * from 1, and may follow the number of cities, as Concorde's do; or they are linkern's list of
 * edges. How many there are, and whether 0 is among them, tells these apart.
 */
final class ForeignTour {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\\[\\]()]+");

  /** Room for a line with two cities and a length. */
  private static final int CHARACTERS_PER_CITY = 48;

  private ForeignTour() {}

  /** Returns the checked tour, with cities from 0. */
  static int[] read(Path file, Problem problem) {
    if (!Files.exists(file)) {
      throw new RunFailure(RunStatus.INVALID_TOUR, "the program wrote no tour");
    }
    String note = "";
    try {
      String text =
          TextFile.read(
              file, (TextFile.MAX_CHARACTERS + CHARACTERS_PER_CITY * problem.size()) >> 20);
      List<String> words = SEPARATORS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
      if (words.stream().allMatch(word -> word.matches("-?\\d{1,18}"))) {
        long[] ids = cities(words.stream().mapToLong(Long::parseLong).toArray(), problem.size());
        long shift = LongStream.of(ids).anyMatch(id -> id == 0) ? 1 : 0;
        note = shift == 0 ? "" : " (the program counts from 0, and this message from 1)";
        if (shift > 0 || ids.length < words.size()) {
          text =
              LongStream.of(ids)
                  .mapToObj(id -> Long.toString(id < 0 ? id : id + shift))
                  .collect(Collectors.joining("\n"));
        }
      }
      return TourFile.read(
          "the tour", new ByteArrayInputStream(text.getBytes(UTF_8)), ProblemFile.of(problem));
    } catch (InputException e) {
      throw new RunFailure(RunStatus.INVALID_TOUR, e.reason() + note);
    }
  }

  private static long[] cities(long[] numbers, int size) {
    if (numbers.length == 2 + 3L * size && numbers[0] == size && numbers[1] == size) {
      long[] tails = IntStream.range(0, size).mapToLong(edge -> numbers[2 + 3 * edge]).toArray();
      if (IntStream.range(0, size)
          .anyMatch(edge -> numbers[3 + 3 * edge] != tails[(edge + 1) % size])) {
        throw new RunFailure(
            RunStatus.INVALID_TOUR,
            "each edge of the list must start where the one before it ends");
      }
      return tails;
    }
    // A tour that starts and ends at the last city looks the same, and stays the same cycle.
    boolean counted = numbers.length == size + 1 && numbers[0] == size && numbers[size] >= 0;
    return counted ? Arrays.copyOfRange(numbers, 1, numbers.length) : numbers;
  }
}
