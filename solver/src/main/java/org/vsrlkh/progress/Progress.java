package org.vsrlkh.progress;

/**
 * The state of a run at the end of a trial.
 *
 * @param trial the trials made so far
 * @param work the search steps made so far
 * @param seconds the search time so far, without preprocessing
 * @param length the length of the best tour so far
 */
public record Progress(int trial, long work, double seconds, long length) {}
