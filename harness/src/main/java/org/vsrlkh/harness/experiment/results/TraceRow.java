package org.vsrlkh.harness.experiment.results;

/**
 * A row of traces.csv: a run found a better tour.
 *
 * @param instance the instance's name in this experiment
 * @param variant the variant's label in this experiment
 * @param seed the run's seed
 * @param trial the trial that found it
 * @param work the search steps so far
 * @param seconds the CPU seconds so far, preprocessing included
 * @param length the new best length
 */
public record TraceRow(
    String instance,
    String variant,
    long seed,
    int trial,
    long work,
    double seconds,
    long length) {}
