package org.vsrlkh.harness.experiment.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vsrlkh.PolicyJar;
import org.vsrlkh.harness.catalog.Checksums;
import org.vsrlkh.harness.experiment.results.Manifest.VariantEntry;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.io.InputException;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;
import org.vsrlkh.policy.OwnPolicy;
import org.vsrlkh.policy.PolicyException;

/**
 * A variant's own learning policy, and the jar that holds it.
 *
 * @param jar the jar's absolute path
 * @param checksum the SHA-256 of the jar
 * @param policy the policy, with the values of its parameters
 */
public record PolicyFile(Path jar, String checksum, OwnPolicy policy) {
  /** Enough for a factory to size its arrays on trial. */
  private static final int FEW_ACTIONS = 64;

  static PolicyFile read(YamlNode variant, Context context) {
    YamlNode name = variant.get(VariantEntry.POLICY);
    YamlNode place =
        variant
            .find("jar")
            .orElseThrow(
                () -> name.error("a policy needs its jar, as in {policy: ucb, jar: bandit.jar}"));
    Path jar = ExternalProgram.place(place, context);
    String wanted = name.word();
    OwnPolicy policy;
    try {
      policy = PolicyJar.open(jar).policy(wanted);
    } catch (InputException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
    for (String key : policy.parameters().keySet()) {
      if (!key.matches(VariantReader.OWN_NAME) || Parameter.named(key).isPresent()) {
        throw place.error(
            "the policy's parameter '"
                + key
                + "' needs another name: of lower-case letters, digits and _, and none of the solver's");
      }
    }
    return new PolicyFile(jar, Checksums.of(jar), policy);
  }

  PolicyFile with(String parameter, YamlNode value) {
    return new PolicyFile(jar, checksum, policy.with(parameter, value.number()));
  }

  /** Returns what the results record of it, and what decides its runs. */
  Map<String, String> parameters() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put(VariantEntry.POLICY, policy.name());
    text.put(VariantEntry.JAR_CHECKSUM, checksum);
    policy
        .parameters()
        .forEach((key, value) -> text.put(VariantEntry.OWN + key, ResolvedYaml.plain(value)));
    return text;
  }

  /** Makes the rules once, so that a value that the factory refuses is found before any run. */
  int countRules(Options options, YamlNode place) {
    if (options.get(Parameter.VARIANT) == Variant.AUTO) {
      throw place.error("auto takes no policy, since it chooses its searches itself");
    }
    try {
      return policy.rules(options, FEW_ACTIONS).size();
    } catch (PolicyException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }
}
