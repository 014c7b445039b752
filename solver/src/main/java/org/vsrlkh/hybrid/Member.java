package org.vsrlkh.hybrid;

/**
 * A tour that is to join a population.
 *
 * @param tour its cities
 * @param length its length
 */
record Member(@SuppressWarnings("ArrayRecordComponent") int[] tour, long length) {}
