package org.vsrlkh.policy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.vsrlkh.options.Options;

/** A user's policy with a value for each of its parameters. Immutable, if the factory is. */
public final class OwnPolicy {
  private final PolicyFactory factory;
  private final String name;
  private final Map<String, Double> parameters;

  private OwnPolicy(PolicyFactory factory, String name, Map<String, Double> parameters) {
    this.factory = factory;
    this.name = name;
    this.parameters = Collections.unmodifiableMap(parameters);
  }

  /**
   * Returns a factory's policy with its defaults.
   *
   * @throws PolicyException if the factory does not tell its name or parameters
   */
  public static OwnPolicy of(PolicyFactory factory) {
    String name = PolicyException.guard(factory.getClass().getName(), "name", factory::name);
    Map<String, Double> defaults =
        PolicyException.guard(name, "parameters", () -> Map.copyOf(factory.parameters()));
    defaults.forEach(
        (key, value) -> {
          if (!Double.isFinite(value)) {
            throw new PolicyException(name, "gives " + key + " the default " + value);
          }
        });
    return new OwnPolicy(factory, name, new TreeMap<>(defaults));
  }

  /**
   * Returns this policy with one parameter changed.
   *
   * @throws IllegalArgumentException if it has no such parameter, or the value is not finite
   */
  public OwnPolicy with(String parameter, double value) {
    if (!parameters.containsKey(parameter)) {
      throw new IllegalArgumentException(
          "the policy "
              + name
              + " has no parameter '"
              + parameter
              + "', only "
              + parameters.keySet());
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(parameter + " must be finite, not " + value);
    }
    Map<String, Double> changed = new TreeMap<>(parameters);
    changed.put(parameter, value);
    return new OwnPolicy(factory, name, changed);
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its parameters, in the order of their names. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /**
   * Returns new rules for one run.
   *
   * @throws PolicyException if the factory throws, or gives none
   */
  public List<Policy> rules(Options options, int actions) {
    PolicySettings settings = new PolicySettings(options, parameters, actions);
    List<Policy> rules = PolicyException.guard(name, "create", () -> factory.create(settings));
    if (rules.isEmpty() || rules.stream().anyMatch(Objects::isNull)) {
      throw new PolicyException(name, "returned " + rules + " from create, not a list of rules");
    }
    return rules;
  }
}
