package org.vsrlkh.harness.store;

import java.util.List;
import org.vsrlkh.harness.results.RunRow.Outcome;
import org.vsrlkh.progress.Progress;

/**
 * A finished run, apart from its tour.
 *
 * @param key its key
 * @param identity all that decided its result: the text of which the key is a digest
 * @param outcome what it found
 * @param improvements each new best length, in order
 * @param cpu the model of the processor that timed it
 * @param build the program and the JVM that made it
 */
public record RunRecord(
    String key,
    String identity,
    Outcome outcome,
    List<Progress> improvements,
    String cpu,
    String build) {}
