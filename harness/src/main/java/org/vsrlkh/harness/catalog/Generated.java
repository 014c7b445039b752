package org.vsrlkh.harness.catalog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vsrlkh.generate.Family;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.problem.Problem;

/**
 * An instance of one of our random families, such as {@code uniform-1000-7}.
 *
 * @param family its kind
 * @param size its cities
 * @param seed which of that kind and size; 0 or more
 */
public record Generated(Family family, int size, long seed) implements Synthetic {
  /** The names of the families. */
  public static final List<String> FAMILIES =
      Arrays.stream(Family.values()).map(Family::toString).toList();

  private static final Pattern NAME = Pattern.compile("([A-Za-z_-]+)-(\\d+)-(\\d+)");
  private static final Pattern PART_OF_A_NAME = Pattern.compile("([A-Za-z_-]*[A-Za-z])(-[^./]*)?");

  /**
   * Finds the instance of a name, in any letter case.
   *
   * @throws InputException if it names a family, but a size or seed that is out of range
   */
  public static Optional<Generated> named(String name) {
    Matcher parts = NAME.matcher(name);
    Optional<Family> family = parts.matches() ? Family.named(parts.group(1)) : Optional.empty();
    if (family.isEmpty()) {
      return Optional.empty();
    }
    BigInteger size = new BigInteger(parts.group(2));
    BigInteger seed = new BigInteger(parts.group(3));
    int most = family.get().maxSize();
    if (size.signum() == 0 || size.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new InputException(name, sizeFault(family.get(), size.toString()));
    }
    if (seed.bitLength() >= Long.SIZE) {
      throw new InputException(name, "the seed must be at most " + Long.MAX_VALUE);
    }
    return Optional.of(new Generated(family.get(), size.intValue(), seed.longValue()));
  }

  /** Says that a family has no instance of this size. */
  public static String sizeFault(Family family, String size) {
    return "the family " + family + " has 1 to " + family.maxSize() + " cities, not " + size;
  }

  /** Returns advice for the end of a message, or "" if the text is unlike a generated name. */
  public static String hint(String text) {
    Matcher whole = NAME.matcher(text);
    if (whole.matches()) {
      return Spelling.nearest(whole.group(1), FAMILIES)
          .map(family -> "; did you mean '" + family + text.substring(whole.end(1)) + "'?")
          .orElse("; the generated families are " + String.join(", ", FAMILIES));
    }
    Matcher part = PART_OF_A_NAME.matcher(text);
    return (part.matches() ? Family.named(part.group(1)) : Optional.<Family>empty())
        .map(family -> "; a generated instance is FAMILY-SIZE-SEED, as in " + family + "-1000-7")
        .orElse("");
  }

  @Override
  public String name() {
    return family + "-" + size + "-" + seed;
  }

  @Override
  public Problem problem() {
    return family.generate(size, seed);
  }
}
