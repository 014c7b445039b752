package org.vsrlkh.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What a run has learnt, as the next run of a chain inherits it.
 *
 * @param values the Q-values of the initial candidates
 * @param epsilon the chance of exploring
 * @param ruleIndex the rule in force
 */
public record Experience(
    @SuppressWarnings("ArrayRecordComponent") double[] values, double epsilon, int ruleIndex) {
  /** Reads what {@link #writeTo} wrote, given how many values there must be. */
  public static Experience readFrom(DataInput in, int valueCount) throws IOException {
    double[] values = new double[valueCount];
    for (int index = 0; index < valueCount; index++) {
      values[index] = in.readDouble();
    }
    return new Experience(values, in.readDouble(), in.readInt());
  }

  /** Writes every bit of it. */
  public void writeTo(DataOutput out) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
    out.writeDouble(epsilon);
    out.writeInt(ruleIndex);
  }
}
