package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.config.Experiment;
import org.vsrlkh.harness.experiment.config.PublishedFolder;
import org.vsrlkh.harness.experiment.config.SlurmSettings;
import org.vsrlkh.harness.experiment.execution.Words;
import org.vsrlkh.harness.experiment.results.PathMask;
import org.vsrlkh.harness.experiment.results.ResultsFolder;
import org.vsrlkh.harness.experiment.steps.Console;
import org.vsrlkh.harness.experiment.steps.Experiments;
import org.vsrlkh.harness.experiment.steps.Runner;
import org.vsrlkh.harness.experiment.steps.Runner.Mode;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh run}. */
@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Make the runs that an experiment lacks, and write its report.")
final class RunCommand implements Callable<Integer> {
  static final String DEFAULT_OUT = "results/local";

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "EXPERIMENT",
      description = "a YAML file, or the name of a shipped experiment, such as table2")
  String file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "holds the store and the experiment's folder (default: ${DEFAULT-VALUE})")
  Path out = Path.of(DEFAULT_OUT);

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "runs side by side (default: one a core, as far as memory goes)")
  @Nullable String jobs;

  @Option(
      names = "--worker-memory",
      paramLabel = "SIZE",
      description =
          "the heap of each local worker, such as 4G (default: a share of the free memory)")
  @Nullable String workerMemory;

  @Option(names = "--executor", paramLabel = "local|slurm", description = "where runs are made")
  String executor = "local";

  @Option(names = "--detach", description = "submit to Slurm and return at once")
  boolean detach;

  @Option(names = "--dry-run", description = "show what is left and its likely cost; run nothing")
  boolean dryRun;

  @Option(
      names = "--report-only",
      description = "run nothing; report on the runs that are finished")
  boolean reportOnly;

  @Option(
      names = "--baselines",
      paramLabel = "FOLDER",
      description = "take runs that the store lacks from these results, such as table2")
  List<Path> baselines = new ArrayList<>();

  @Option(
      names = "--redo",
      paramLabel = "LABEL",
      description = "make this variant's runs again, although they are finished")
  List<String> redo = new ArrayList<>();

  @Mixin OverrideOptions overrides;

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    List<String> words = new ArrayList<>(List.of("vsrlkh"));
    PathMask mask = PathMask.inside(Path.of(""));
    line.getParseResult().originalArgs().forEach(word -> words.add(mask.text(word)));
    Runner.Settings settings =
        new Runner.Settings(
            out,
            mode(),
            jobs == null ? 0 : YamlNode.of("--jobs", jobs).count(10_000),
            workerMemory == null
                ? 0
                : SlurmSettings.megabytes(YamlNode.of("--worker-memory", workerMemory)),
            Words.forShell(withoutRedo(words)),
            baselines.stream()
                .map(folder -> PublishedFolder.open(folder, ResultsFolder::read))
                .toList(),
            redo);
    Experiment experiment = Experiments.load(file, overrides.toOverrides(), System.getenv());
    return Runner.run(experiment, settings, new Console(line.getOut(), line.getErr()))
        ? ExitCode.OK
        : ExitCode.SOFTWARE;
  }

  /** The recorded command is the one that carries on, so it must not start over. */
  private static List<String> withoutRedo(List<String> words) {
    return IntStream.range(0, words.size())
        .filter(
            i ->
                !words.get(i).matches("--redo(=.*)?")
                    && (i == 0 || !words.get(i - 1).equals("--redo")))
        .mapToObj(words::get)
        .toList();
  }

  private Mode mode() {
    boolean slurm =
        YamlNode.of("--executor", executor)
            .choice("executor", List.of("local", "slurm"))
            .equals("slurm");
    if (!slurm && (detach || !overrides.sbatch.isEmpty())) {
      throw new ParameterException(
          spec.commandLine(), "--detach and --sbatch need --executor slurm");
    }
    if (reportOnly && !redo.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(), "--redo makes runs, and --report-only makes none");
    }
    if (dryRun) {
      return Mode.DRY_RUN;
    }
    if (reportOnly) {
      return Mode.REPORT_ONLY;
    }
    return detach ? Mode.SLURM_DETACHED : slurm ? Mode.SLURM : Mode.LOCAL;
  }
}
