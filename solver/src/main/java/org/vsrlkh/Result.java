package org.vsrlkh;

import java.util.List;
import java.util.OptionalDouble;
import org.vsrlkh.progress.Progress;
import org.vsrlkh.progress.Stop;

/**
 * What one run found.
 *
 * @param tour the cities in order, numbered from 0: from city 0 in the direction of travel, or an
 *     open path from its start
 * @param length the tour's length; fixed edges count only in a matrix
 * @param lowerBound a proven lower bound on the optimum, if there was time to prove one
 * @param trials the trials begun
 * @param work the search steps made; the same on every machine
 * @param preprocessSeconds the time that the penalties and candidates took
 * @param searchSeconds the time that the trials took
 * @param stop why the run ended
 * @param improvements each new best length, in order; the last is {@code length}
 */
public record Result(
    @SuppressWarnings("ArrayRecordComponent") int[] tour,
    long length,
    OptionalDouble lowerBound,
    int trials,
    long work,
    double preprocessSeconds,
    double searchSeconds,
    Stop stop,
    List<Progress> improvements) {}
