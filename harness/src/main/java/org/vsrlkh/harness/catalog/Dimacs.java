package org.vsrlkh.harness.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.vsrlkh.generate.DimacsFamily;
import org.vsrlkh.problem.Problem;

/**
 * A random instance of the 8th DIMACS challenge, such as {@code E10k.0} or {@code C3k.1}.
 *
 * @param name its name, in the challenge's letter case
 * @param family uniform for E, clustered for C
 * @param cities its size
 * @param number the digit after the dot
 */
public record Dimacs(String name, DimacsFamily family, int cities, int number)
    implements Synthetic {
  private static final List<String> SIZES = List.of("1k", "3k", "10k", "31k", "100k", "316k", "1M");
  private static final List<Integer> CITIES =
      List.of(1_000, 3_162, 10_000, 31_623, 100_000, 316_228, 1_000_000);

  private static final Map<String, Long> BEST_KNOWN =
      Map.of(
          "E10k.0", 71_865_826L,
          "E31k.0", 127_281_803L,
          "E100k.0", 225_783_795L,
          "E1M.0", 713_176_566L,
          "C10k.0", 33_001_034L,
          "C100k.0", 104_617_752L);

  /** Returns the instance number 0 of each family and size. */
  public static List<Dimacs> firsts() {
    return numbered(0);
  }

  /** Finds the instance of a name, in any letter case. */
  public static Optional<Dimacs> named(String name) {
    int number = name.isEmpty() ? -1 : "0123456789".indexOf(name.charAt(name.length() - 1));
    for (Dimacs instance : number < 0 ? List.<Dimacs>of() : numbered(number)) {
      if (instance.name.equalsIgnoreCase(name)) {
        return Optional.of(instance);
      }
    }
    return Optional.empty();
  }

  /** Returns advice for the end of a message, or "" if the text is unlike a DIMACS name. */
  public static String hint(String text) {
    return text.matches("(?i)[EC]\\d+[kM](\\.\\d*)?")
        ? "; a DIMACS name is E or C, one of "
            + String.join(", ", SIZES)
            + ", a dot and a digit, as in E10k.0"
        : "";
  }

  /** Returns the shortest length that others report. It is no proven optimum, and can be beaten. */
  public OptionalLong bestKnown() {
    Long length = BEST_KNOWN.get(name);
    return length == null ? OptionalLong.empty() : OptionalLong.of(length);
  }

  @Override
  public Problem problem() {
    return family.generate(name, cities, number == 0 ? cities : 10 * cities + number);
  }

  private static List<Dimacs> numbered(int number) {
    List<Dimacs> instances = new ArrayList<>();
    for (DimacsFamily family : DimacsFamily.values()) {
      String letter = family == DimacsFamily.UNIFORM ? "E" : "C";
      for (int size = 0; size < SIZES.size(); size++) {
        String name = letter + SIZES.get(size) + "." + number;
        instances.add(new Dimacs(name, family, CITIES.get(size), number));
      }
    }
    return instances;
  }
}
