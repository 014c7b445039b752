package org.vsrlkh.harness.experiment.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vsrlkh.options.Options;

/**
 * The solver's defaults, which a manifest records: a later release may have more parameters or
 * other defaults, and must still know what a variant was.
 */
final class Defaults {
  /** Release 0.1.0 did not record its own, so they are frozen here. */
  private static final String OF_SEARCH_2 =
      "variant=vsr seed=1 epsilon=0.4 beta=0.99 lambda=0.1 gamma=0.9 max_num_divisor=20"
          + " alpha_weight=100 update=every_step move_type=5 max_chain=50 patching_c=3 patching_a=2"
          + " patching_starts=1000 gain23=true max_candidates=5 precision=100 initial_period=500"
          + " population=50 children=30";

  private Defaults() {}

  static Map<String, String> today() {
    return Options.defaults().asText();
  }

  /** Returns the defaults behind a manifest that lists none. */
  static Map<String, String> unrecorded(Map<String, String> provenance) {
    if (!"2".equals(provenance.get(Manifest.SEARCH))) {
      return today();
    }
    Map<String, String> defaults = new LinkedHashMap<>();
    for (String setting : OF_SEARCH_2.split(" ", -1)) {
      String[] parts = setting.split("=", -1);
      defaults.put(parts[0], parts[1]);
    }
    return defaults;
  }
}
