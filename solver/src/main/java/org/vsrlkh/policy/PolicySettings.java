package org.vsrlkh.policy;

import java.util.Map;
import org.vsrlkh.options.Options;

/**
 * What a run tells its policy.
 *
 * @param options the solver's options, such as {@code lambda} and {@code gamma}
 * @param parameters the policy's own parameters, defaults included
 * @param actions one more than the highest number of an action
 */
public record PolicySettings(Options options, Map<String, Double> parameters, int actions) {
  /** Returns one of the policy's own parameters. */
  public double parameter(String name) {
    Double value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException("parameters() declares no '" + name + "'");
    }
    return value;
  }
}
