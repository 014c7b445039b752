package org.vsrlkh.io;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the valid name that a misspelt one most likely stands for. */
public final class Spelling {
  private Spelling() {}

  /** Returns the nearest valid name, the first among equals; empty if none is near. */
  public static Optional<String> nearest(String name, Collection<String> validNames) {
    String typed = name.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    int bestDistance = Math.min(Math.max(2, typed.length() / 3), typed.length() - 1) + 1;
    for (String valid : validNames) {
      if (Math.abs(valid.length() - typed.length()) < bestDistance) {
        int distance = distance(typed, valid.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          bestDistance = distance;
          best = Optional.of(valid);
        }
      }
    }
    return best;
  }

  /** Returns {@code "; did you mean 'x'?"} for the end of a message, or "" if no name is near. */
  public static String hint(String name, Collection<String> validNames) {
    return nearest(name, validNames).map(valid -> "; did you mean '" + valid + "'?").orElse("");
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
