package org.vsrlkh.harness.experiment.results;

import java.util.List;

/**
 * Everything that an experiment's folder stores, and so everything a report is made from.
 *
 * @param manifest the experiment as resolved
 * @param runs every planned run, by instance, then variant, then seed
 * @param traces the improvements of the runs, in the same order
 */
public record ExperimentResults(Manifest manifest, List<RunRow> runs, List<TraceRow> traces) {}
