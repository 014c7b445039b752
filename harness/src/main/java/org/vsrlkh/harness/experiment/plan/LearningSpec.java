package org.vsrlkh.harness.experiment.plan;

import java.util.Map;
import java.util.TreeMap;
import org.vsrlkh.PolicyJar;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.io.InputException;
import org.vsrlkh.policy.OwnPolicy;

/**
 * What a run learns with, beyond the solver's options.
 *
 * @param policy the name of the user's policy; empty for the variant's own rules
 * @param jar the SHA-256 of its jar, under which the store keeps a copy
 * @param parameters its own parameters
 * @param traced whether the run records how its learning goes
 */
public record LearningSpec(
    String policy, String jar, Map<String, String> parameters, boolean traced) {
  /** The variant's own rules, untraced. */
  public static final LearningSpec PLAIN = new LearningSpec("", "", Map.of(), false);

  /** Picks it out of the parameters of one of our solver's variants. */
  public static LearningSpec among(Map<String, String> parameters) {
    return new LearningSpec(
        parameters.getOrDefault(VariantEntry.POLICY, ""),
        parameters.getOrDefault(VariantEntry.JAR_CHECKSUM, ""),
        VariantEntry.ownAmong(parameters),
        parameters.containsKey(VariantEntry.TRACE_LEARNING));
  }

  /**
   * Returns the policy with its parameters, given its jar.
   *
   * @throws InputException if the jar lacks it, or it lacks those parameters
   */
  public OwnPolicy from(PolicyJar opened) {
    OwnPolicy own = opened.policy(policy);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      try {
        own = own.with(parameter.getKey(), Double.parseDouble(parameter.getValue()));
      } catch (IllegalArgumentException e) {
        throw new InputException(policy, String.valueOf(e.getMessage()));
      }
    }
    return own;
  }

  /** Empty where plain, so that the keys of such runs hold. A trace takes time, and so counts. */
  String identity() {
    return (policy.isEmpty() ? "" : " policy=" + policy + new TreeMap<>(parameters) + " jar=" + jar)
        + (traced ? " traced" : "");
  }
}
