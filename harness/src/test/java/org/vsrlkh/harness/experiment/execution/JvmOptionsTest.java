package org.vsrlkh.harness.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.harness.cli.Main;
import org.vsrlkh.harness.experiment.execution.worker.Worker;

@Timeout(300)
class JvmOptionsTest {
  @TempDir Path folder;

  @Test
  void workersStartWhateverTheSiteSets() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("mine.yaml"),
        "{instances: burma14, variants: lkh, report: {kinds: [table]}}");
    ProcessBuilder runner =
        new ProcessBuilder(
                Jvm.java(),
                "-XX:TieredStopAtLevel=1",
                "-D" + Worker.COLD + "=true",
                "-cp",
                Jvm.joined(Jvm.classPath()),
                Main.class.getName(),
                "run",
                "mine.yaml",
                "--worker-memory=128M")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    runner.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
    runner.environment().put("JDK_JAVA_OPTIONS", "-XX:+UseG1GC");
    runner.environment().put("_JAVA_OPTIONS", "-Xms200m");

    assertThat(runner.start().waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
  }

  @Test
  void propertiesArePassedOnWithTheirQuotes() {
    Map<String, String> environment = new HashMap<>();
    environment.put("JAVA_TOOL_OPTIONS", "-Xmx2g -Djava.io.tmpdir='/my -Xmx' -javaagent:a.jar");
    environment.put("_JAVA_OPTIONS", "-XX:+UseZGC -Xss4m -Dcom.sun.management.jmxremote.port=1");
    environment.put("LANG", "C");

    JvmVariables.keepHarmless(environment);

    assertThat(environment)
        .isEqualTo(Map.of("JAVA_TOOL_OPTIONS", "-Djava.io.tmpdir='/my -Xmx' -Xss4m", "LANG", "C"));
  }

  @Test
  void hugePagesAreAskedForOnlyWhereTheyAreOffered() throws IOException {
    Path modes = folder.resolve("enabled");
    assertThat(Jvm.hugePages(modes)).isEmpty();
    assertThat(Jvm.hugePages(Files.writeString(modes, "always madvise [never]"))).isEmpty();
    assertThat(Jvm.hugePages(Files.writeString(modes, "always [madvise] never"))).hasSize(1);
  }
}
