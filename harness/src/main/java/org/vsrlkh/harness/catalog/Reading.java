package org.vsrlkh.harness.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.ReadAs;

/**
 * What a user asks of an instance beyond its content. Two readings make two problems.
 *
 * @param scale the factor for its coordinates or weights, if one was asked for
 * @param as what a table of numbers is
 * @param entry its place in a file of several instances, from 1; or 0
 * @param open whether it is a path that does not return
 * @param start the id or name of a path's first city, if that is fixed
 * @param end that of its last city
 */
public record Reading(
    @Nullable Double scale,
    ReadAs as,
    int entry,
    boolean open,
    @Nullable String start,
    @Nullable String end) {
  /** The instance as it is. */
  public static final Reading PLAIN = new Reading(null, ReadAs.AUTO, 0, false, null, null);

  /** Returns this reading with a scale. */
  public Reading withScale(double factor) {
    return new Reading(factor, as, entry, open, start, end);
  }

  /** Returns this reading of another instance in the file. */
  public Reading withEntry(int place) {
    return new Reading(scale, as, place, open, start, end);
  }

  /** Returns its part of a run's key: nothing for the plain reading, so that old keys hold. */
  public String identity() {
    return (scale == null ? "" : " scale=" + Double.toHexString(scale))
        + (as == ReadAs.AUTO ? "" : " as=" + as)
        + (entry == 0 ? "" : " entry=" + entry)
        + (open ? " open" : "")
        + (start == null ? "" : " start=" + URLEncoder.encode(start, UTF_8))
        + (end == null ? "" : " end=" + URLEncoder.encode(end, UTF_8));
  }

  /** Gives a problem its ends. A start alone leaves a round trip what it is. */
  public ProblemFile routed(ProblemFile file) {
    return open || (start != null && file.problem().ends().isPresent())
        ? file.asPath(Optional.ofNullable(start), Optional.ofNullable(end))
        : file;
  }
}
