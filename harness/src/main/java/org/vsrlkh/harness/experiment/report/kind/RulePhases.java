package org.vsrlkh.harness.experiment.report.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.vsrlkh.RuleSwitches;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Clock;
import org.vsrlkh.harness.experiment.analysis.Summary;
import org.vsrlkh.harness.experiment.analysis.Variants;
import org.vsrlkh.harness.experiment.report.chart.Chart.Phase;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import org.vsrlkh.harness.experiment.results.TraceRow;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;

/** The stretches that a cell's first run spent under each learning rule. */
final class RulePhases {
  /** Both variants that switch begin with Q-learning. */
  private static final String FIRST_RULE = "Q";

  private RulePhases() {}

  /** Returns none if the run never switched. A chain's first run inherits nothing, so it serves. */
  static List<Phase> of(Summary summary, Cell cell, Clock clock) {
    if (Variants.isExternal(cell.variant())
        || Variants.hasPolicy(cell.variant())
        || cell.runs().isEmpty()) {
      return List.of();
    }
    RunRow run = cell.runs().get(0);
    Outcome found = run.outcome();
    List<TraceRow> trace = summary.trace(run);
    if (found == null || trace.isEmpty()) {
      return List.of();
    }
    NavigableMap<Integer, Double> readings = new TreeMap<>();
    trace.forEach(step -> readings.put(step.trial(), clock.at(step)));
    readings.put(found.trials(), clock.atEnd(found));
    List<Phase> phases = new ArrayList<>();
    double from = clock.at(trace.get(0));
    String rule = FIRST_RULE;
    for (RuleSwitches.Switch change : switches(cell, run, trace, found.trials())) {
      double to = Math.max(from, reading(readings, change.trial() - 1));
      phases.add(new Phase(from, to, rule));
      from = to;
      rule = change.rule().substring(0, 1).toUpperCase(Locale.ROOT);
    }
    if (!phases.isEmpty()) {
      phases.add(new Phase(from, clock.atEnd(found), rule));
    }
    return phases;
  }

  private static List<RuleSwitches.Switch> switches(
      Cell cell, RunRow run, List<TraceRow> trace, int trials) {
    Map<String, String> settings = new HashMap<>(cell.variant().defaults());
    settings.putAll(cell.variant().parameters());
    Options options = Options.defaults().withText(Parameter.VARIANT.key(), cell.variant().base());
    for (Parameter<?> parameter : List.of(Parameter.MAX_NUM, Parameter.MAX_NUM_DIVISOR)) {
      String value = settings.get(parameter.key());
      options = value == null ? options : options.withText(parameter.key(), value);
    }
    Integer maxTrials = run.limits().maxTrials();
    return RuleSwitches.of(
        maxTrials == null ? options : options.with(Parameter.MAX_TRIALS, maxTrials),
        cell.instance().fullTrials(),
        trace.stream().map(TraceRow::trial).toList(),
        trials);
  }

  /** Only improvements are timed, so the trials between two are taken to be equally long. */
  private static double reading(NavigableMap<Integer, Double> readings, int trial) {
    var before = Objects.requireNonNullElse(readings.floorEntry(trial), readings.firstEntry());
    var after = Objects.requireNonNullElse(readings.ceilingEntry(trial), readings.lastEntry());
    double share =
        (double) (trial - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
