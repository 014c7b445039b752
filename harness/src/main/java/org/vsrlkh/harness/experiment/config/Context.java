package org.vsrlkh.harness.experiment.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.catalog.Reading;
import org.vsrlkh.harness.catalog.Tsplib;
import org.vsrlkh.harness.experiment.config.InstanceSpec.Facts;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/**
 * What surrounds an experiment file.
 *
 * @param folder the folder that its paths are relative to
 * @param environment the environment's variables
 * @param reports the rules of its report section
 * @param known the instances read so far, since every profile is checked and may name them again
 */
record Context(
    Path folder,
    Map<String, String> environment,
    ReportRules reports,
    Map<List<Object>, Facts> known) {
  Facts factsOf(Instance instance) {
    return known.computeIfAbsent(
        List.of(instance.name(), instance.path(), instance.reading()), key -> read(instance));
  }

  private static Facts read(Instance instance) {
    if (instance.tsplib().isPresent() && instance.reading().equals(Reading.PLAIN)) {
      Tsplib.Entry entry = instance.tsplib().get();
      return new Facts(
          instance.checksum(), entry.cities(), entry.metric() == Metric.EXPLICIT, 1, List.of());
    }
    ProblemFile file = instance.load();
    Problem problem = file.problem();
    return new Facts(
        instance.checksum(),
        problem.size(),
        problem.metric() == Metric.EXPLICIT,
        file.scale(),
        file.warnings());
  }
}
