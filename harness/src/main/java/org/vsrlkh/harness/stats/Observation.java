package org.vsrlkh.harness.stats;

/**
 * One independent sample of a cost, of which less is better.
 *
 * @param value the cost
 * @param censored whether the true cost is only known to be greater
 */
public record Observation(double value, boolean censored) {}
