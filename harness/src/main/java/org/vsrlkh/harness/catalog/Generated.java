package org.vsrlkh.harness.catalog;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vsrlkh.generate.Family;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/**
 * An instance that is made from its name, such as {@code uniform-1000-7}, and needs no file.
 *
 * @param family its kind
 * @param size its cities
 * @param seed which of that kind and size; 0 or more
 */
public record Generated(Family family, int size, long seed) {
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

  /** Returns the name, spelt as the problem has it. */
  public String name() {
    return family + "-" + size + "-" + seed;
  }

  /** Makes the problem, anew on each call. */
  public Problem problem() {
    return family.generate(size, seed);
  }

  /**
   * Digests the problem's numbers, so that a changed generator cannot pass for the old one. Their
   * text would take ten times as long.
   */
  void addTo(MessageDigest digest) {
    Problem problem = problem();
    boolean matrix = problem.metric() == Metric.EXPLICIT;
    int axes = problem.metric().dimensions();
    digest.update(problem.metric().name().getBytes(US_ASCII));
    ByteBuffer row = ByteBuffer.allocate(matrix ? size * Integer.BYTES : axes * Double.BYTES);
    for (int city = 0; city < size; city++) {
      for (int other = 0; matrix && other <= city; other++) {
        row.putInt((int) problem.distance(city, other));
      }
      for (int axis = 0; axis < axes; axis++) {
        row.putDouble(problem.coordinate(city, axis));
      }
      digest.update(row.flip());
      row.clear();
    }
  }
}
