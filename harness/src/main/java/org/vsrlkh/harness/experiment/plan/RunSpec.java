package org.vsrlkh.harness.experiment.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.Preparation;
import org.vsrlkh.Solver;
import org.vsrlkh.harness.experiment.config.ExternalProgram;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;

/**
 * Everything that decides a run's result, and nothing of the experiment that asks for it.
 *
 * @param problem the instance
 * @param settings the solver's options as canonical text, without the seed
 * @param seed the seed
 * @param chainStart the first seed of its chain; null for an independent run
 * @param external the program that makes it in place of our solver, if any
 * @param fixedInMatrix whether that program solves a matrix with fixed edges
 */
public record RunSpec(
    ProblemSource problem,
    Map<String, String> settings,
    long seed,
    @Nullable Long chainStart,
    @Nullable ExternalProgram external,
    boolean fixedInMatrix) {

  /** Returns the text of options, equal for options that make the same run. */
  public static Map<String, String> settingsOf(Options options, int cities) {
    boolean defaultTrials =
        options.get(Parameter.VARIANT) != Variant.HYBRID
            && options.find(Parameter.MAX_TRIALS).orElse(cities) == cities;
    Map<String, String> text =
        new TreeMap<>((defaultTrials ? options.without(Parameter.MAX_TRIALS) : options).asText());
    text.remove(Parameter.SEED.key());
    return text;
  }

  /** Returns the same run with another seed. */
  public RunSpec withSeed(long newSeed) {
    return new RunSpec(problem, settings, newSeed, chainStart, external, fixedInMatrix);
  }

  /** Returns the solver's options. */
  public Options options() {
    Options options = Options.defaults().with(Parameter.SEED, seed);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.withText(setting.getKey(), setting.getValue());
    }
    return options;
  }

  /** Returns the text of which the key is a digest. */
  public String identity() {
    return identity(Solver.SEARCH_VERSION);
  }

  private String identity(int searchVersion) {
    StringBuilder text = new StringBuilder(problem.identity());
    Map<String, String> values = new TreeMap<>(settings);
    if (external == null) {
      text.append(" search=").append(searchVersion);
    } else {
      text.append(" program=").append(external.checksum());
      // Such runs were once stored with lengths that lack those edges, and must not be taken up.
      text.append(fixedInMatrix ? " fixed_edges=counted" : "");
      values.putAll(external.par());
    }
    values.forEach((key, value) -> text.append(' ').append(key).append('=').append(value));
    text.append(" seed=").append(seed);
    return text.append(chainStart == null ? " independent" : " chained from " + chainStart)
        .toString();
  }

  /** Returns its key in the store. */
  public String key() {
    return digest(identity());
  }

  /** Returns the key that a version of the search gave it. */
  public String key(int searchVersion) {
    return digest(identity(searchVersion));
  }

  /** Returns the key of its preparation, which runs with other seeds and variants share. */
  public String preparationKey() {
    return digest(
        problem.identity() + " search=" + Solver.SEARCH_VERSION + " " + Preparation.key(options()));
  }

  private static String digest(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
