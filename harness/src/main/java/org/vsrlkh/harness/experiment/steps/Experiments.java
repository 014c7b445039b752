package org.vsrlkh.harness.experiment.steps;

import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.experiment.config.Experiment;
import org.vsrlkh.harness.experiment.config.ExperimentFile;
import org.vsrlkh.harness.experiment.config.Overrides;
import org.vsrlkh.harness.experiment.config.ReportRules;
import org.vsrlkh.harness.experiment.report.PublishedYaml;
import org.vsrlkh.harness.experiment.report.ReportSpec;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/** Reads experiment files, with their {@code report} sections checked by the report's own rules. */
public final class Experiments {
  private static final ReportRules RULES =
      new ReportRules() {
        @Override
        public void check(YamlNode section, List<String> labels) {
          ReportSpec.parse(section, labels);
        }

        @Override
        public Object quote(ExperimentResults published) {
          return PublishedYaml.of(published);
        }
      };

  private Experiments() {}

  /** Does what {@link ExperimentFile#load} does. */
  public static Experiment load(String name, Overrides overrides, Map<String, String> environment) {
    return ExperimentFile.load(name, overrides, environment, RULES);
  }
}
