package org.vsrlkh.harness.experiment.config;

import java.util.List;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.yaml.YamlNode;

/** What reading an experiment must ask of those who know its {@code report} section. */
public interface ReportRules {
  /** The section's key that names a folder whose cells are to be quoted. */
  String PUBLISHED = "published";

  /** Throws an {@link org.vsrlkh.io.InputException} unless the section fits these variants. */
  void check(YamlNode section, List<String> labels);

  /** Returns a folder's cells as plain values, to stand in place of its name. */
  Object quote(ExperimentResults published);
}
