package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;

/**
 * Stored results are reused by {@link Solver#SEARCH_VERSION}. If this test fails, the search has
 * changed: raise that version, and copy target/trajectories.txt to a resource named after it.
 */
class PinnedTrajectoryTest {
  @Test
  void everyVariantFollowsThePinnedCourseOfThisSearchVersion() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (String instance : List.of("gr229", "rat195", "gr120")) {
      Preparation preparation =
          Solver.prepare(Fixtures.tsplib(instance), Options.defaults(), Control.defaults());
      for (Variant variant : Variant.values()) {
        Options options =
            Options.defaults()
                .with(Parameter.VARIANT, variant)
                .with(Parameter.MAX_TRIALS, variant == Variant.HYBRID ? 90 : 8);
        Chain chain = new Chain(preparation);
        for (long seed = 1; seed <= 2; seed++) {
          Result result = chain.run(options.with(Parameter.SEED, seed), Control.defaults());
          lines.append(
              instance + " " + variant + " " + seed + " " + Trajectories.of(result) + "\n");
        }
      }
    }

    Files.writeString(Path.of("target", "trajectories.txt"), lines);
    try (InputStream pinned =
        getClass().getResourceAsStream("/trajectories-" + Solver.SEARCH_VERSION + ".txt")) {
      assertThat(lines.toString())
          .isEqualTo(
              pinned == null ? "" : new String(pinned.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
