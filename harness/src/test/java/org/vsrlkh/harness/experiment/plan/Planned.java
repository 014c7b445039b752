package org.vsrlkh.harness.experiment.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.experiment.config.Experiment;
import org.vsrlkh.harness.experiment.config.Overrides;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.steps.Experiments;

/** An experiment of which no run is made yet. */
public record Planned(Experiment experiment, ExperimentResults results, List<Job> jobs) {
  /** Plans the experiment whose keys are given as the inside of a flow map. */
  public static Planned of(Path folder, String keys) throws IOException {
    Path file = Files.writeString(folder.resolve("planned.yaml"), "{" + keys + "}");
    Experiment experiment = Experiments.load(file.toString(), Overrides.ofProfile(""), Map.of());
    Plan plan = new Plan(experiment);
    ExperimentResults blank = plan.blankResults("", Map.of());
    return new Planned(experiment, blank, plan.jobs(blank, new Estimate(blank)));
  }
}
