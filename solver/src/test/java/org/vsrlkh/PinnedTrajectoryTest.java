package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vsrlkh.generate.Family;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Variant;

/**
 * Stored results are reused by {@link Solver#SEARCH_VERSION}. If this test fails, the search has
 * changed: raise that version, and copy the files from target/ to resources named after it.
 */
class PinnedTrajectoryTest {
  @Test
  void everyVariantFollowsThePinnedCourseOfThisSearchVersion() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (String instance : List.of("gr229", "rat195", "gr120")) {
      Preparation preparation =
          Solver.prepare(Fixtures.tsplib(instance), Options.defaults(), Control.defaults());
      for (Variant variant : EnumSet.complementOf(EnumSet.of(Variant.AUTO))) {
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
    assertPinned("trajectories", lines.toString());
  }

  @Test
  void autoFollowsItsPinnedCourseOnTheWholeAndInRegions() throws IOException {
    Options auto =
        Options.defaults().with(Parameter.VARIANT, Variant.AUTO).with(Parameter.THREADS, 2);
    Result whole = Solver.solve(Fixtures.tsplib("rat575"), auto.with(Parameter.MAX_TRIALS, 90));
    // This much work reaches into the first population.
    Result inRegions =
        Solver.solve(
            Family.UNIFORM.generate(8001, 1), auto.with(Parameter.WORK_LIMIT, 330_000_000L));

    assertPinned("auto", Trajectories.of(whole) + "\n" + Trajectories.of(inRegions) + "\n");
  }

  private void assertPinned(String name, String lines) throws IOException {
    Files.writeString(Path.of("target", name + ".txt"), lines);
    try (InputStream pinned =
        getClass().getResourceAsStream("/" + name + "-" + Solver.SEARCH_VERSION + ".txt")) {
      assertThat(lines)
          .isEqualTo(
              pinned == null ? "" : new String(pinned.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
