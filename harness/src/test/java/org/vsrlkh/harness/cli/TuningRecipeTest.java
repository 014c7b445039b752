package org.vsrlkh.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.experiment.execution.Jvm;
import org.vsrlkh.harness.experiment.execution.Words;
import org.vsrlkh.options.Options;

/** The manual's files for irace, called as irace calls them. {@code make test-irace} runs irace. */
@Timeout(300)
class TuningRecipeTest {
  private static final Path RECIPE = Path.of("..", "docs", "tuning").toAbsolutePath();
  private static final Pattern PARAMETER =
      Pattern.compile("(\\w+) +\"(--set=\\1=)\" +[ri] +\\((\\S+), (\\S+)\\)");

  @TempDir Path folder;

  @Test
  void theRunnerPrintsTheLengthForTheSwitchesThatItGets() throws Exception {
    List<String> switches = new ArrayList<>();
    for (String line : lines("parameters.txt")) {
      Matcher parameter = PARAMETER.matcher(line);
      assertThat(parameter.matches()).as(line).isTrue();
      Options.defaults().withText(parameter.group(1), parameter.group(4));
      switches.add(parameter.group(2) + parameter.group(3));
    }
    Call direct =
        Call.line(
            "solve uniform-200-1 --seed 1234567890 --work-limit 100000 --max-trials 99999 --json",
            switches.toArray());

    Process runner = runner("uniform-200-1", switches);

    assertThat(new String(runner.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(direct.json().get(0).get("length") + "\n");
    assertThat(runner.waitFor()).isZero();
  }

  @Test
  void aFailedRunGivesNoNumber() throws Exception {
    Process runner = runner("no-such-file", List.of());

    assertThat(runner.getInputStream().readAllBytes()).isEmpty();
    assertThat(runner.waitFor()).isEqualTo(2);
  }

  @Test
  void itsInstancesExistAndItsFirstConfigurationIsTheDefault() throws IOException {
    String[] names = lines("defaults.txt").get(0).split(" +");
    String[] values = lines("defaults.txt").get(1).split(" +");

    assertThat(lines("instances.txt")).allMatch(name -> Instance.named(name).isPresent());
    for (int index = 0; index < names.length; index++) {
      assertThat(Options.defaults().asText()).containsEntry(names[index], values[index]);
    }
  }

  private Process runner(String instance, List<String> switches) throws IOException {
    String java =
        Words.forShell(
            List.of(
                Jvm.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Jvm.joined(Jvm.classPath()),
                Main.class.getName()));
    Path launcher =
        Files.writeString(folder.resolve("my vsrlkh"), "#!/bin/sh\n" + java + " \"$@\"");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    List<String> command =
        new ArrayList<>(
            List.of(RECIPE.resolve("target-runner").toString(), "1", "2", "1234567890", instance));
    command.addAll(switches);
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("VSRLKH", launcher.toString());
    builder.environment().put("WORK_LIMIT", "100000");
    return builder.start();
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(RECIPE.resolve(file)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
