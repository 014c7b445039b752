package org.vsrlkh.progress;

/**
 * How the learning stands at the end of a trial.
 *
 * @param trial the trials made so far
 * @param rule the rule in force, such as {@code sarsa}; {@code none} where nothing is learnt
 * @param epsilon the chance of exploring
 * @param reversed how far the order has moved: the share of the pairs among each city's initial
 *     candidates that their values now put the other way round. 0 is the initial order, about 0.5
 *     one unrelated to it, and 1 its reverse
 */
public record LearningState(int trial, String rule, double epsilon, double reversed) {}
