package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsrlkh.Hints.Candidate;
import org.vsrlkh.generate.Family;
import org.vsrlkh.io.InputException;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.problem.Ends;
import org.vsrlkh.problem.Problem;

@Timeout(120)
class HintFilesTest {
  private static final Problem THREE = Family.UNIFORM.generate(3, 1);
  private static final Problem ONE_WAY = oneWay();
  private static final Options BRIEF = Options.defaults().with(Parameter.MAX_TRIALS, 2);

  @TempDir Path folder;

  @Test
  void whatIsWrittenIsReadBackForEveryKindOfProblem() {
    Problem points = Family.UNIFORM.generate(30, 2);
    for (Problem problem :
        List.of(points, points.asPath(Ends.FREE.from(3)), ONE_WAY, ONE_WAY.asPath(Ends.FREE))) {
      Hints hints = Solver.prepare(problem, BRIEF, Control.defaults()).hints();
      HintFiles.writePenalties(folder.resolve("pi"), hints);
      HintFiles.writeCandidates(folder.resolve("cand"), hints);
      CandidateLists lists = new CandidateLists(problem);
      lists.addAll(HintFiles.readCandidates(folder.resolve("cand"), problem));
      lists.keepBest(5);

      assertThat(HintFiles.readPenalties(folder.resolve("pi"), problem, 100))
          .isEqualTo(hints.penalties());
      assertThat(lists.toLists()).isEqualTo(hints.candidates());
    }
  }

  @Test
  void entriesComeInAnyOrderAndListsAreSortedByAlpha() throws IOException {
    assertThat(HintFiles.readPenalties(file("3\r\n3 -7\r\n1 0\r\n2 1e2\r\n"), THREE, 100))
        .containsExactly(0L, 100L, -7L);
    Path file = folder.resolve("wide");
    Files.writeString(
        file, "3\n3 0 2 1 100 2 -2147483648 \n1 3 1 3 0\n-1\nEOF\n", StandardCharsets.UTF_16);
    assertThat(HintFiles.readCandidates(file, THREE))
        .containsExactly(
            List.of(new Candidate(2, 0)),
            List.of(),
            List.of(new Candidate(1, 0), new Candidate(0, 100)));
  }

  @ParameterizedTest
  @CsvSource({
    "2000000000|1 0, 1, for 2000000000 nodes",
    "three, 1, the number of nodes must be",
    "3|1 0|2 0|-1, 4, without an entry for node 3",
    "3|1 0|2 0|1 5, 4, 'listed again, after line 2'",
    "3|0 0, 2, a node must be a whole number from 1 to 3",
    "3|1 0.5, 2, a penalty must be a whole number",
    "3|1 nan, 2, a penalty must be a finite number",
    "3|1 1e17, 2, a penalty must be a whole number",
    "3|1 0|two 0, 3, not 'two'",
    "3|1 0|2, 3, ends where a penalty should be"
  })
  void aFaultyPenaltyFileIsRefusedAtItsLine(String text, int line, String reason)
      throws IOException {
    Path file = file(text.replace('|', '\n'));
    assertThatThrownBy(() -> HintFiles.readPenalties(file, THREE, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(":" + line + ": ", reason);
  }

  @ParameterizedTest
  @CsvSource({
    "3|1 0 1 0 0, a candidate must be a whole number from 1 to 3",
    "3|1 4 0, parent must be",
    "3|1 0 2000000000 2 0, from 0 to 10000",
    "3|1 0 2 2 0, ends where a candidate should be",
    "3|1 0 1 2 0, without an entry for node 2"
  })
  void aFaultyCandidateFileIsRefused(String text, String reason) throws IOException {
    Path file = file(text.replace('|', '\n'));
    assertThatThrownBy(() -> HintFiles.readCandidates(file, THREE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(":2: ", reason);
  }

  @Test
  void aFileForTheCitiesOfAnAsymmetricProblemIsToldOfTheNodes() throws IOException {
    Path file = file("9\n");
    assertThatThrownBy(() -> HintFiles.readCandidates(file, ONE_WAY))
        .hasMessageContaining("has 18 (an exit and an entrance");
  }

  @Test
  void listsAreJoinedCutAndComplemented() {
    CandidateLists lists = new CandidateLists(THREE);
    Candidate second = new Candidate(1, 9);
    lists.addAll(List.of(List.of(second, new Candidate(2, 20)), List.of(), List.of()));
    lists.addAll(List.of(List.of(new Candidate(0, 0), new Candidate(2, 4)), List.of(), List.of()));
    assertThat(lists.toLists().get(0)).containsExactly(new Candidate(2, 4), second);

    lists.keepBest(1);
    lists.complement();
    assertThat(lists.toLists())
        .containsExactly(List.of(new Candidate(2, 4)), List.of(), List.of(new Candidate(0, 4)));
    assertThat(lists.firstGap()).hasValue(1);
  }

  @Test
  void aToursEdgesLeadFromExitsToEntrances() {
    CandidateLists lists = new CandidateLists(ONE_WAY.asPath(Ends.FREE));
    lists.addTour(new int[] {8, 7, 6, 5, 4, 3, 2, 1, 0});
    assertThat(lists.toLists().stream().map(list -> list.get(0).node()))
        .containsExactly(19, 10, 11, 12, 13, 14, 15, 16, 17, 18, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0);
  }

  @Test
  void damagedFilesAreRefusedOrGiveATrueLengthAndBound() throws IOException {
    Random random = new Random(1);
    List<String> marks =
        List.of("", " ", "\n", "-", "0", "7", "99999", ".", "e9", "-1", "EOF", "#");
    int accepted = 0;
    for (Problem problem : List.of(Family.UNIFORM.generate(9, 4), ONE_WAY)) {
      Hints sound = Solver.prepare(problem, BRIEF, Control.defaults()).hints();
      for (int attempt = 0; attempt < 120; attempt++) {
        HintFiles.writePenalties(folder.resolve("0"), sound);
        HintFiles.writeCandidates(folder.resolve("1"), sound);
        Path victim = folder.resolve(Integer.toString(attempt % 2));
        StringBuilder text = new StringBuilder(Files.readString(victim));
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), marks.get(random.nextInt(marks.size())));
        Files.writeString(victim, text);
        accepted += solvesIfRead(problem) ? 1 : 0;
      }
    }
    assertThat(accepted).isBetween(24, 216);
  }

  private boolean solvesIfRead(Problem problem) {
    Hints hints;
    try {
      hints =
          new Hints(
              HintFiles.readPenalties(folder.resolve("0"), problem, 100),
              HintFiles.readCandidates(folder.resolve("1"), problem),
              List.of());
    } catch (InputException refusal) {
      return false;
    }
    Control control = Control.defaults();
    Result result = Solver.solve(Solver.prepare(problem, BRIEF, control, hints), BRIEF, control);
    assertThat(result.length()).isEqualTo(problem.tourLength(result.tour()));
    assertThat(result.lowerBound().orElse(0)).isLessThanOrEqualTo((double) result.length());
    return true;
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("hints"), text);
  }

  private static Problem oneWay() {
    Random random = new Random(5);
    int[][] weights = new int[9][];
    for (int row = 0; row < weights.length; row++) {
      weights[row] = random.ints(9, 1, 500).toArray();
    }
    return Problem.ofAsymmetricMatrix("one-way", weights);
  }
}
