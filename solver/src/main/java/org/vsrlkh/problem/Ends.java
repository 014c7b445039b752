package org.vsrlkh.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Where an open path starts and ends.
 *
 * @param start its first city, unless any will do
 * @param end its last city, unless any will do
 */
public record Ends(OptionalInt start, OptionalInt end) {
  /** Both ends free. */
  public static final Ends FREE = new Ends(OptionalInt.empty(), OptionalInt.empty());

  /** Returns these ends with a fixed first city. */
  public Ends from(int city) {
    return new Ends(OptionalInt.of(city), end);
  }

  /** Returns these ends with a fixed last city. */
  public Ends to(int city) {
    return new Ends(start, OptionalInt.of(city));
  }

  /** Returns the edges that join the fixed ends to one more city, which closes the path. */
  public List<Edge> edgesThrough(int extraCity) {
    List<Edge> edges = new ArrayList<>();
    start.ifPresent(city -> edges.add(new Edge(extraCity, city)));
    end.ifPresent(city -> edges.add(new Edge(city, extraCity)));
    return edges;
  }

  /** Tells whether a path may go from one city to the other. */
  public boolean allow(int first, int last) {
    return start.orElse(first) == first && end.orElse(last) == last;
  }
}
