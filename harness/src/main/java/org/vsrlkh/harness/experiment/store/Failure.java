package org.vsrlkh.harness.experiment.store;

import org.vsrlkh.harness.experiment.results.RunStatus;

/**
 * Why the last attempt at a run delivered no tour.
 *
 * @param status the cause
 * @param message its details, and where the log is
 */
public record Failure(RunStatus status, String message) {}
