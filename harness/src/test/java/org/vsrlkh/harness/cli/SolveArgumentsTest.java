package org.vsrlkh.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The short cut past picocli must read a call as picocli does, or leave it to picocli. */
class SolveArgumentsTest {
  private final CommandLine picocli =
      new Main(() -> 0, null).commandLine(List.of(SolveCommand.class)).setExpandAtFiles(false);

  @Test
  void bothReadEveryOptionAlike() {
    List<String> all = new ArrayList<>(List.of("solve", "my file"));
    for (SolveOption option : SolveOption.values()) {
      List<String> words =
          option.isFlag() ? List.of(option.toString()) : List.of(option.toString(), "a=b, c");
      all.addAll(words);
      List<String> alone = new ArrayList<>(List.of("solve", "my file"));
      alone.addAll(1, words);
      assertThat(plain(alone)).contains(byPicocli(alone));
    }
    assertThat(plain(all)).contains(byPicocli(all));
    assertThat(byPicocli(all).values()).containsOnlyKeys(SolveOption.values());
  }

  @Test
  void whateverTheShortCutAcceptsPicocliReadsAlike() {
    List<String> odd =
        List.of("p", "1", "", "true", "false", "\"q\"", "@f", "a,b", "x=1", "-1", "--", "solve");
    Random random = new Random(1);
    int accepted = 0;
    for (int attempt = 0; attempt < 5000; attempt++) {
      List<String> words = new ArrayList<>(List.of("solve"));
      for (int count = 1 + random.nextInt(6); count > 0; count--) {
        words.add(
            random.nextBoolean()
                ? odd.get(random.nextInt(odd.size()))
                : SolveOption.values()[random.nextInt(SolveOption.values().length)].toString());
      }
      if (plain(words).isPresent()) {
        accepted++;
        assertThat(plain(words)).as(words.toString()).contains(byPicocli(words));
      }
    }
    assertThat(accepted).isGreaterThan(300);
  }

  private static Optional<SolveArguments> plain(List<String> words) {
    return SolveArguments.ofPlainCall(words.toArray(String[]::new));
  }

  private SolveArguments byPicocli(List<String> words) {
    picocli.parseArgs(words.toArray(String[]::new));
    SolveCommand solve = picocli.getSubcommands().get("solve").getCommand();
    return solve.arguments();
  }
}
