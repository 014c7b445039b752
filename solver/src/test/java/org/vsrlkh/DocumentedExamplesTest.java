package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs every Java block of the README and the library's page, with only the solver on
 * the class path. A block is a class, or statements; a comment "// prints X" is checked.
 */
class DocumentedExamplesTest {
  private static final String IMPORTS =
      "import java.nio.file.*; import java.util.*; import org.vsrlkh.*; import org.vsrlkh.io.*;"
          + " import org.vsrlkh.options.*; import org.vsrlkh.problem.*;"
          + " import org.vsrlkh.progress.*;\n";

  static List<String> examples() throws IOException {
    List<String> blocks = new ArrayList<>(javaBlocks(Path.of("../docs/library.md")));
    assertThat(blocks).isNotEmpty();
    if (Files.exists(Path.of("../README.md"))) {
      blocks.addAll(javaBlocks(Path.of("../README.md")));
    }
    return blocks;
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  @Timeout(300)
  void compilesAndRuns(String block, @TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("Example.java"), program(block));
    for (String file : find("\"(\\w+\\.tsp)\"", block)) {
      try (InputStream in = getClass().getResourceAsStream("/tsplib/" + file)) {
        if (in != null && !Files.exists(folder.resolve(file))) {
          Files.copy(in, folder.resolve(file));
        }
      }
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path solver = Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                solver.toString(),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> output = process.inputReader().lines().toList();

    assertThat(process.waitFor()).as(String.join("\n", output)).isZero();
    assertThat(output).containsAll(find("// prints (.*)", block));
  }

  private static String program(String block) {
    if (block.contains("static void main(")) {
      return block;
    }
    var lines = block.lines().collect(Collectors.partitioningBy(l -> l.startsWith("import ")));
    return (lines.get(true).isEmpty() ? IMPORTS : String.join("\n", lines.get(true)))
        + "\nclass Example { public static void main(String[] args) throws Exception {\n"
        + String.join("\n", lines.get(false))
        + "\n} }";
  }

  private static List<String> javaBlocks(Path page) throws IOException {
    return find("(?s)```java\\R(.*?)```", Files.readString(page));
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map((MatchResult m) -> m.group(1))
        .toList();
  }
}
