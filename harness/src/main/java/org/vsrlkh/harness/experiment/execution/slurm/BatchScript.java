package org.vsrlkh.harness.experiment.execution.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.experiment.config.SlurmSettings;
import org.vsrlkh.harness.experiment.execution.Jvm;
import org.vsrlkh.harness.experiment.execution.JvmVariables;
import org.vsrlkh.harness.experiment.execution.Words;
import org.vsrlkh.harness.experiment.store.Store;
import org.vsrlkh.harness.experiment.store.StoreException;

/** The script that starts a {@link Task}. It holds no name from an experiment, and quotes paths. */
final class BatchScript {
  /** The heap of the process that watches a task's worker. */
  static final long SUPERVISOR_MEGABYTES = 128;

  private BatchScript() {}

  static String text(Store store, SlurmSettings settings) {
    List<Path> program = program(store);
    List<String> java =
        List.of(
            settings.java().isEmpty() ? Jvm.java() : settings.java(),
            "-Xmx" + SUPERVISOR_MEGABYTES + "m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            Jvm.joined(program),
            Task.class.getName(),
            store.out().toAbsolutePath().toString());
    // bash, because a site's module command is as a rule one of its functions.
    return "#!/usr/bin/env bash\n"
        + "task=$PWD/task-${SLURM_ARRAY_TASK_ID:-0}\n"
        // The node may see a new file late.
        + ("for ((wait = 0; wait < " + (int) Math.ceil(settings.lagSeconds()) + "; wait++)); do\n")
        + ("  [ -r \"$task\" ] && [ -r " + Words.forShell(List.of(program.get(0).toString())))
        + " ] && break\n  sleep 1\ndone\n"
        + String.join("", settings.setup().stream().map(line -> line + "\n").toList())
        + JvmVariables.shellLinesToSetAside()
        + ("exec " + Words.forShell(java) + " \"$task\"\n");
  }

  /** Copies the program into the store, so that nodes see it, and a new build cannot change it. */
  private static List<Path> program(Store store) {
    List<Path> classPath = Jvm.classPath();
    Path libraries = classPath.get(0).resolveSibling("lib");
    if (classPath.size() > 1 || !Files.isDirectory(libraries)) {
      return classPath;
    }
    Path home = libraries.resolveSibling("");
    try (Stream<Path> listed = Files.list(libraries)) {
      List<Path> jars = Stream.concat(listed.sorted(), Stream.of(classPath.get(0))).toList();
      String sums =
          String.join("", jars.stream().map(jar -> Instance.ofFile(jar).checksum()).toList());
      Path copy =
          store.area("programs").resolve(UUID.nameUUIDFromBytes(sums.getBytes(UTF_8)).toString());
      for (Path jar : jars) {
        if (!Files.exists(copy.resolve(home.relativize(jar)))) {
          store.writePlain(copy.resolve(home.relativize(jar)), Files.readAllBytes(jar));
        }
      }
      return List.of(copy.resolve(classPath.get(0).getFileName()).toAbsolutePath());
    } catch (IOException e) {
      throw new StoreException(store.area("programs"), e);
    }
  }
}
