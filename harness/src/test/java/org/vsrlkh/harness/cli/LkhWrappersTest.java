package org.vsrlkh.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What programs that call LKH rely on, besides its output lines. */
@Timeout(120)
class LkhWrappersTest {
  private static final String GR24 = "PROBLEM_FILE = gr24\nRUNS = 1\n";

  /** The length of the tour 1, 2, ..., 24; the optimum is 1272. */
  private static final String IN_ORDER = "Cost.min = 3436,";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"st70, 70", "ftv35, 72"})
  void missingFilesAreWrittenAndThenRepeatTheRun(String problem, String nodes) throws IOException {
    String text = "PROBLEM_FILE = " + problem + "\nRUNS = 1\nPI_FILE = @pi\nCANDIDATE_FILE = @cand";
    Call first = run(text);
    Call second = run(text);

    assertThat(first.err() + second.err()).isEmpty();
    assertThat(first.out()).contains("Writing PI_FILE", "Writing CANDIDATE_FILE");
    assertThat(second.out()).contains("Reading PI_FILE", "Reading CAND").doesNotContain("Writing");
    assertThat(course(second)).hasSizeGreaterThan(1).isEqualTo(course(first));
    assertThat(Files.readAllLines(folder.resolve("cand"))).startsWith(nodes).endsWith("-1", "EOF");
  }

  @Test
  void theSearchHasOnlyTheCandidatesOfTheFiles() throws IOException {
    writeRing("forwards", 1);
    writeRing("backwards", 23);
    String both = GR24 + "CANDIDATE_FILE = @forwards\nCANDIDATE_FILE = @backwards\n";

    assertThat(run(both).out()).contains(IN_ORDER);
    assertThat(run(both + "MAX_CANDIDATES = 0").out()).contains(IN_ORDER, "MAX_CANDIDATES = 0");
    assertThat(run(both + "CANDIDATE_FILE = @gone").err()).contains("gone: cannot read");
    assertThat(Call.line("solve gr24 --candidates", folder.resolve("forwards")).out())
        .doesNotContain("length 1272");
  }

  @Test
  void withoutOwnCandidatesToursGiveThemOrNothingDoes() throws IOException {
    Files.writeString(
        folder.resolve("tour"),
        IntStream.rangeClosed(1, 24).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    String none = GR24 + "MAX_CANDIDATES = 0\n";

    assertThat(run(none + "INITIAL_TOUR_FILE = tour").out()).contains(IN_ORDER);
    assertThat(run(none + "MERGE_TOUR_FILE = tour").out()).contains(IN_ORDER);
    assertThat(run(GR24 + "MERGE_TOUR_FILE = tour").out()).contains("Cost.min = 1272,");
    Call refused = run(none + "CANDIDATE_FILE = @new");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("a.par:3: MAX_CANDIDATES = 0, but no file or tour");
    assertThat(run(none + "EXTRA_CANDIDATES = 4").out()).contains("Cost.min = 1272,");
  }

  @Test
  void symmetricListsHaveEachEdgeAtBothEnds() throws IOException {
    assertThat(run(GR24 + "MAX_CANDIDATES = 3 sym\nCANDIDATE_FILE = @cand").err()).isEmpty();
    List<String> edges =
        Files.readAllLines(folder.resolve("cand")).subList(1, 25).stream()
            .map(line -> line.split(" "))
            .flatMap(
                row ->
                    IntStream.iterate(3, i -> i < row.length, i -> i + 2)
                        .mapToObj(i -> row[0] + "-" + row[i]))
            .toList();
    assertThat(edges.stream().map(edge -> edge.replaceAll("(\\d+)-(\\d+)", "$2-$1")))
        .hasSizeGreaterThan(3 * 24)
        .containsExactlyInAnyOrderElementsOf(edges);
  }

  @Test
  void penaltiesAreAddedToScaledDistancesAndZeroNamesNone() throws IOException {
    // The hub is in every edge of the least spanning tree, until its penalty makes it dear.
    Files.writeString(
        folder.resolve("wheel.tsp"),
        "DIMENSION: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
            + "1 0 0\n2 100 0\n3 0 100\n4 -100 0\n5 0 -100\n");
    Files.writeString(folder.resolve("pi"), "5\n1 4100\n2 0\n3 0\n4 0\n5 0\n-1\nEOF\n");
    String wheel = "PROBLEM_FILE = wheel.tsp\nRUNS = 1\n";

    assertThat(run(wheel + "PI_FILE = 0").out()).contains("Lower bound = 541,");
    assertThat(run(wheel + "PI_FILE = pi").out()).contains("Lower bound = 623,");
  }

  @Test
  void aReservedNameIsFilledButNothingUselessOrPreciousIsWritten() throws IOException {
    Path pi = Files.createFile(folder.resolve("pi"));
    assertThat(run(GR24 + "PI_FILE = @pi\nSUBGRADIENT = NO").err()).contains("is not written");
    assertThat(pi).isEmptyFile();
    assertThat(run(GR24 + "PI_FILE = @pi").err()).contains("is empty");
    assertThat(pi).content().startsWith("24\n");
    assertThat(run(GR24 + "PI_FILE = @pi\nTOUR_FILE = @pi").err()).contains("would overwrite");
    assertThat(run(GR24 + "PI_FILE = @x\nCANDIDATE_FILE = @x").err()).contains("would overwrite");
  }

  @Test
  void valuesThatAskForNothingDrawNoWarning() throws IOException {
    String defaults =
        """
        CANDIDATE_SET_TYPE = DELAUNAY
        candidate_set_type = al
        ASCENT_CANDIDATES = 50
        BACKTRACKING = NO
        EXTRA_CANDIDATES = 0
        INITIAL_TOUR_ALGORITHM = WALK
        INITIAL_TOUR_FRACTION = 1.000
        KICKS = 1
        MAX_SWAPS = 24
        SUBSEQUENT_MOVE_TYPE = 3
        MOVE_TYPE = 3
        RECOMBINATION = IPT
        DEPOT = 1
        """;
    assertThat(run(GR24 + defaults).err()).isEmpty();
    assertThat(run(GR24 + defaults + "MOVE_TYPE = 4\nMAX_SWAPS = 0").err())
        .contains("SUBSEQUENT_MOVE_TYPE is not", "MAX_SWAPS is not")
        .hasLineCount(2);
  }

  @Test
  void theOutputTourIsWrittenAtEachBetterTrial() throws IOException {
    String weak = "PROBLEM_FILE = st70\nRUNS = 1\nMOVE_TYPE = 2\nGAIN23 = NO\nSUBGRADIENT = NO\n";
    Call call = run(weak + "OUTPUT_TOUR_FILE = @$.tour");
    long improvements = call.out().lines().filter(line -> line.startsWith("* ")).count();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".tour")).count())
          .isGreaterThan(1)
          .isEqualTo(improvements);
    }
  }

  @ParameterizedTest
  @CsvSource({"HCP, 4 5 5 1, 0, 0", "HCP, 4 5, 1, 1", "HPP, 4 5, 0, 0", "HPP, 3 5, 1, 1"})
  void aHamiltonianProblemCostsTheEdgesThatItLacks(String type, String edges, int cost, int status)
      throws IOException {
    Files.writeString(
        folder.resolve("graph"),
        "TYPE: %s\nDIMENSION: 5\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n".formatted(type)
            + "1 2\n2 3\n3 4\n%s\n-1\n".formatted(edges.replace("5 5", "5\n5")));
    Call call = run("PROBLEM_FILE = graph\nRUNS = 1\nTOUR_FILE = @tour");

    assertThat(call.status()).isEqualTo(status);
    assertThat(call.out()).contains("Run 1: Cost = " + cost + ",", "Cost.min = " + cost + ",");
    assertThat(call.err().contains("1 forbidden edge: ")).isEqualTo(cost == 1);
    assertThat(Files.readAllLines(folder.resolve("tour")).get(5)).isEqualTo("TOUR_SECTION");
  }

  @Test
  void theFilesNameMayComeOnAPipeThatStaysOpen() throws IOException {
    Path par = Files.writeString(folder.resolve("my run"), GR24);
    InputStream neverEnds =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("a wrapper that keeps its pipe open would wait for ever");
          }

          @Override
          public int read(byte[] into, int from, int length) {
            return read();
          }
        };
    assertThat(piped(new SequenceInputStream(bytes("\r\n " + par + "\r\n"), neverEnds)).out())
        .startsWith("PARAMETER_FILE = " + par + "\n")
        .contains("Cost.min = 1272");
    assertThat(piped(bytes(""))).isEqualTo(Call.of());
    assertThat(Call.of().err()).contains("Usage:");
    assertThat(piped(bytes("x".repeat(5000))).err()).contains("expected the name");
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Call piped(InputStream in) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = new Main(() -> 0, in).execute(new PrintWriter(out), new PrintWriter(err));
    return new Call(status, out.toString(), err.toString());
  }

  /** Writes one candidate a city, without parents, as programs that learn them do. */
  private void writeRing(String name, int step) throws IOException {
    StringBuilder text = new StringBuilder("24\n");
    for (int city = 0; city < 24; city++) {
      text.append(city + 1).append(" 0 1 ").append((city + step) % 24 + 1).append(" 0\n");
    }
    Files.writeString(folder.resolve(name), text + "-1\nEOF\n");
  }

  private static List<String> course(Call call) {
    return call.out()
        .lines()
        .filter(line -> line.matches("(\\* |Lower|Trials).*"))
        .map(line -> line.replaceAll("(Ascent t|T)ime.*", ""))
        .toList();
  }

  /** An {@code @} stands for the test's folder. */
  private Call run(String text) throws IOException {
    return Call.of(Files.writeString(folder.resolve("a.par"), text.replace("@", folder + "/")));
  }
}
