package org.vsrlkh.problem;

/**
 * An undirected edge between two cities, numbered from 0.
 *
 * @param from one end
 * @param to the other end
 */
public record Edge(int from, int to) {}
