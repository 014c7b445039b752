package org.vsrlkh.harness.solve.speed;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.vsrlkh.generate.Family;
import org.vsrlkh.options.Variant;

/**
 * A row of the speed table: one kind of call, on several instances.
 *
 * @param name how the command line calls it
 * @param title how the table calls it
 * @param instances TSPLIB or generated names
 * @param settings the lines of the parameter file, besides the problem, runs and seed
 * @param searchOf if present, ours runs as {@code solve} with this variant, and only the searches
 *     are compared; else both programs read the same file, and whole processes are
 * @param trials the trials that {@code solve} makes; the settings give the peer as many
 * @param runs the seeds for each instance
 */
public record Workload(
    String name,
    String title,
    List<String> instances,
    String settings,
    Optional<Variant> searchOf,
    int trials,
    int runs) {
  private static final String PATCHING = "PATCHING_C = 3\nPATCHING_A = 2\n";

  /** TSPLIB instances of 700 to 6,000 cities on which C LKH does not blow up. */
  private static final List<String> ORDINARY =
      List.of("pr1002", "pcb1173", "rl1323", "u1817", "rl1889", "pcb3038", "fnl4461", "rl5934");

  /**
   * Returns all rows. What a run costs varies severalfold with its course, for both programs, so a
   * row needs many; the cheaper it is, the more it gets.
   *
   * @param count the uniform instances of each size, if not the row's own number
   * @param seed the seed of the first
   * @param trials the trials on TSPLIB's instances
   * @param runs the seeds for each of those
   */
  public static List<Workload> all(Optional<Integer> count, long seed, int trials, int runs) {
    return List.of(
        file(
            "100",
            "100 cities, 10,000 trials",
            uniform(100, count.orElse(20), seed),
            "MAX_TRIALS = 10000\n"),
        file("500", "500 cities, defaults", uniform(500, count.orElse(60), seed), ""),
        file(
            "1500",
            "1,500 cities, 500 trials, patching",
            uniform(1500, count.orElse(10), seed),
            "MAX_TRIALS = 500\n" + PATCHING),
        search(Variant.LKH, trials, runs),
        search(Variant.VSR, trials, runs));
  }

  /** Tells whether its peer is the authors' program, and not LKH. */
  public boolean needsAuthorsProgram() {
    return searchOf.equals(Optional.of(Variant.VSR));
  }

  /** Returns this row on other instances. */
  public Workload on(List<String> others) {
    // A file's title names the size of its own instances.
    String shown = searchOf.isPresent() ? title : "the settings for " + title;
    return new Workload(name, shown, others, settings, searchOf, trials, runs);
  }

  private static Workload file(String name, String title, List<String> instances, String settings) {
    return new Workload(name, title, instances, settings, Optional.empty(), 0, 1);
  }

  private static Workload search(Variant variant, int trials, int runs) {
    return new Workload(
        variant.toString(),
        "search alone, " + variant + ", " + trials + " trials",
        ORDINARY,
        "MAX_TRIALS = " + trials + "\nMOVE_TYPE = 5\n" + PATCHING,
        Optional.of(variant),
        trials,
        runs);
  }

  private static List<String> uniform(int size, int count, long seed) {
    return LongStream.range(seed, seed + count)
        .mapToObj(instanceSeed -> Family.UNIFORM + "-" + size + "-" + instanceSeed)
        .toList();
  }
}
