package org.vsrlkh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsrlkh.options.IgnoredParameters;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;
import org.vsrlkh.problem.Metric;
import org.vsrlkh.problem.Problem;

/** Holds the list of ignored parameters to what the search does. */
class IgnoredParametersTest {
  private static final Problem PROBLEM = Fixtures.random(Metric.EUC_2D, 90, 1000, 3);
  private static final String CHANGES =
      "epsilon=0.9 beta=0.3 lambda=0.8 gamma=0.1 max_num=1 max_num_divisor=5 alpha_weight=0"
          + " update=on_improvement inherit=nothing candidates_by=alpha population=4 children=2"
          + " patching_a=1 patching_starts=1";

  private final Map<String, Preparation> prepared = new HashMap<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variant=lkh",
        "variant=fixq",
        "variant=q",
        "variant=mc",
        "variant=vsr",
        "variant=td max_num=2 patching_c=1",
        "variant=sarsa epsilon=0",
        "variant=q lambda=0"
      })
  void aParameterIsCalledIgnoredExactlyIfItChangesNothing(String settings) {
    Options options =
        with(Options.defaults(), "max_trials=5 max_num_divisor=1 initial_period=10 " + settings);
    String course = course(options);
    Map<String, String> ignored = IgnoredParameters.of(options, Protocol.CHAINED, 0);
    for (String change : CHANGES.split(" ", -1)) {
      assertThat(course(with(options, change)).equals(course))
          .as(change)
          .isEqualTo(ignored.containsKey(change.split("=", -1)[0]));
    }
  }

  private String course(Options options) {
    Chain chain =
        new Chain(
            prepared.computeIfAbsent(
                Preparation.key(options),
                key -> Solver.prepare(PROBLEM, options, Control.defaults())));
    return Trajectories.of(chain.run(options, Control.defaults()))
        + Trajectories.of(chain.run(options.with(Parameter.SEED, 2L), Control.defaults()));
  }

  private static Options with(Options base, String settings) {
    Options options = base;
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", -1);
      options = options.withText(parts[0], parts[1]);
    }
    return options;
  }
}
