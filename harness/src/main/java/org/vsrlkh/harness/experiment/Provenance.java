package org.vsrlkh.harness.experiment;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vsrlkh.Solver;
import org.vsrlkh.harness.catalog.BuildInfo;
import org.vsrlkh.harness.config.Experiment;
import org.vsrlkh.harness.config.VariantSpec;
import org.vsrlkh.harness.execution.worker.Host;
import org.vsrlkh.harness.results.Manifest;

/** Where an experiment's results come from. */
final class Provenance {
  private static final String VERSION = "version";
  private static final String SEARCH = "search version";

  private Provenance() {}

  static Map<String, String> of(Experiment experiment) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(VERSION, BuildInfo.version());
    facts.put("commit", BuildInfo.commit());
    facts.put(SEARCH, Integer.toString(Solver.SEARCH_VERSION));
    facts.put("jvm", Host.jvm());
    facts.put("cpu", Host.cpu());
    facts.put("cores", Integer.toString(Host.cores()));
    facts.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    for (VariantSpec variant : experiment.variants()) {
      if (variant.external() != null) {
        facts.put("SHA-256 of " + variant.label(), variant.external().checksum());
      }
    }
    return facts;
  }

  /** Tells whether this program makes the same runs as the one that made the results. */
  static boolean hasThisSearch(Manifest manifest) {
    return Integer.toString(Solver.SEARCH_VERSION).equals(search(manifest));
  }

  static String search(Manifest manifest) {
    return manifest.provenance().getOrDefault(SEARCH, "unknown");
  }

  /** Tells whether it also gives them the same keys, which a new parameter changes. */
  static boolean hasTheseKeys(Manifest manifest) {
    return hasThisSearch(manifest)
        && BuildInfo.version().equals(manifest.provenance().get(VERSION));
  }
}
