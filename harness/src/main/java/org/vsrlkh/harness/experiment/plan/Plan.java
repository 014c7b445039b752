package org.vsrlkh.harness.experiment.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.vsrlkh.harness.experiment.config.Experiment;
import org.vsrlkh.harness.experiment.config.ExternalProgram;
import org.vsrlkh.harness.experiment.config.InstanceSpec;
import org.vsrlkh.harness.experiment.config.ResolvedYaml;
import org.vsrlkh.harness.experiment.config.VariantSpec;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.results.Manifest;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.results.RunStatus;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;

/** Every run of an experiment, each with its key. */
public final class Plan {
  private final Experiment experiment;
  private final List<RunRow> rows = new ArrayList<>();
  private final Map<String, RunSpec> specs = new HashMap<>();

  /** Plans the runs, by instance, then variant, then seed. */
  public Plan(Experiment experiment) {
    this.experiment = experiment;
    for (InstanceSpec instance : experiment.instances()) {
      for (VariantSpec variant : experiment.variants()) {
        addCell(instance, variant);
      }
    }
  }

  /** Returns the experiment's results before any run is made. */
  public ExperimentResults blankResults(String command, Map<String, String> provenance) {
    List<VariantEntry> variants = experiment.variants().stream().map(Plan::entry).toList();
    Manifest manifest =
        new Manifest(
            experiment.name(),
            experiment.title(),
            experiment.profile(),
            experiment.note(),
            command,
            experiment.instances().stream().map(Plan::entry).toList(),
            variants,
            ResolvedYaml.of(experiment),
            provenance);
    return new ExperimentResults(manifest, List.copyOf(rows), List.of());
  }

  /**
   * Returns the runs that the results lack, each key once. They come by instance, then seed, so
   * that variants take turns.
   */
  public List<Job> jobs(ExperimentResults results, Estimate estimate) {
    Set<String> taken = new HashSet<>();
    Map<String, List<Job>> byInstance = new HashMap<>();
    for (List<RunRow> cell : Cell.group(results.runs()).values()) {
      List<Job.Run> left =
          cell.stream()
              .filter(row -> !row.status().isFinished() && taken.add(row.key()))
              .map(
                  row ->
                      new Job.Run(
                          row.key(), Cell.title(row), spec(row), estimate.seconds(Cell.of(row))))
              .toList();
      List<Job> jobs =
          byInstance.computeIfAbsent(cell.get(0).instance(), name -> new ArrayList<>());
      String preparation = spec(cell.get(0)).preparationKey();
      if (cell.get(0).protocol() == Protocol.INDEPENDENT) {
        left.forEach(run -> jobs.add(new Job(preparation, List.of(run))));
      } else {
        Map<Long, List<Job.Run>> chains = new LinkedHashMap<>();
        for (Job.Run run : left) {
          chains.computeIfAbsent(run.spec().chainStart(), start -> new ArrayList<>()).add(run);
        }
        chains.values().forEach(chain -> jobs.add(new Job(preparation, chain)));
      }
    }
    Comparator<Job> bySeed = Comparator.comparingLong(job -> job.runs().get(0).spec().seed());
    return experiment.instances().stream()
        .flatMap(
            instance -> byInstance.getOrDefault(instance.name(), List.of()).stream().sorted(bySeed))
        .toList();
  }

  private RunSpec spec(RunRow row) {
    return Objects.requireNonNull(specs.get(row.key()));
  }

  private void addCell(InstanceSpec instance, VariantSpec variant) {
    int cities = instance.facts().cities();
    Options options =
        instance.limits().overriddenBy(variant.limits()).applyTo(variant.options(), cities);
    Long optimum = instance.optimum();
    if (optimum != null && experiment.stopAtOptimum()) {
      options = options.with(Parameter.OPTIMUM, optimum);
    }
    Map<String, String> settings = RunSpec.settingsOf(options, cities);
    if (variant.external() != null) {
      options = options.without(Parameter.WORK_LIMIT);
      settings.keySet().retainAll(List.of("max_trials", "time_limit", "optimum"));
    }
    RunRow.Limits limits =
        new RunRow.Limits(
            options.find(Parameter.MAX_TRIALS).orElse(null),
            options.find(Parameter.TIME_LIMIT).orElse(null),
            options.find(Parameter.WORK_LIMIT).orElse(null));
    Protocol protocol = variant.protocol();
    ExternalProgram external = variant.external();
    ProblemSource problem = ProblemSource.of(instance);
    boolean fixedInMatrix = external != null && isMatrixWithFixedEdges(instance);
    VariantEntry described = entry(variant);
    for (int run = 0; run < instance.runs(); run++) {
      long seed = experiment.firstSeed() + run;
      Long chainStart =
          protocol == Protocol.CHAINED ? described.chainStart(experiment.firstSeed(), seed) : null;
      ExternalProgram program = external;
      if (external != null && chainStart != null) {
        int left = instance.runs() - (int) (chainStart - experiment.firstSeed());
        program =
            external.forChain(Math.min(left, described.chainLength()), limits.timeLimit() != null);
      }
      RunSpec spec = new RunSpec(problem, settings, seed, chainStart, program, fixedInMatrix);
      String key = spec.key();
      specs.put(key, spec);
      rows.add(
          new RunRow(
              instance.name(),
              variant.label(),
              protocol,
              spec.seed(),
              RunStatus.MISSING,
              optimum,
              limits,
              null,
              key,
              "",
              ""));
    }
  }

  /** TSPLIB has none, so only a user's file is read for this. */
  private static boolean isMatrixWithFixedEdges(InstanceSpec instance) {
    return instance.facts().matrix()
        && instance.source().path().isPresent()
        && !instance.source().load().problem().fixedEdges().isEmpty();
  }

  private static VariantEntry entry(VariantSpec of) {
    return new VariantEntry(of.label(), of.base(), of.protocol(), of.parameters(), of.swept());
  }

  private static InstanceEntry entry(InstanceSpec instance) {
    return new InstanceEntry(
        instance.name(),
        instance.facts().cities(),
        instance.optimum(),
        instance.source().optimum().isPresent(),
        instance.shownPath(),
        instance.facts().checksum());
  }
}
