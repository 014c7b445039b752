package org.vsrlkh.harness.solve.batch;

import java.util.OptionalDouble;
import org.vsrlkh.Result;
import org.vsrlkh.harness.solve.session.Lengths;
import org.vsrlkh.io.ProblemFile;

/**
 * An instance of a batch with the best of its runs.
 *
 * @param file the instance
 * @param seed the seed of the best run
 * @param result that run, with the trials, work and time of all runs together
 * @param length its tour's length in the file's units, unrounded
 * @param givenLength likewise for the tour that the file gives, if any
 */
record Solved(
    ProblemFile file, long seed, Result result, double length, OptionalDouble givenLength) {
  /** Returns by how many percent the tour is longer than the given one. */
  OptionalDouble gap() {
    return givenLength.isEmpty()
        ? OptionalDouble.empty()
        : Lengths.gap(length, givenLength.getAsDouble());
  }

  /** Returns a bound on unrounded lengths: rounding may have added half a unit to each edge. */
  OptionalDouble lowerBound() {
    OptionalDouble rounded = result.lowerBound();
    return rounded.isEmpty()
        ? rounded
        : OptionalDouble.of((rounded.getAsDouble() - 0.5 * file.problem().size()) / file.scale());
  }
}
