package org.vsrlkh;

import java.util.List;
import java.util.Optional;
import org.vsrlkh.candidates.CandidateOrder;
import org.vsrlkh.learning.LearningSettings;
import org.vsrlkh.learning.Rule;
import org.vsrlkh.options.CandidateChoice;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.UpdateTiming;
import org.vsrlkh.options.Variant;
import org.vsrlkh.search.Experience;
import org.vsrlkh.search.MoveSettings;
import org.vsrlkh.search.MoveSettings.BackingOff;

/** Translates options into the settings of the search. The variants differ only here. */
final class Recipes {
  private Recipes() {}

  static int maxTrials(Options options, int cities) {
    boolean isHybrid = options.get(Parameter.VARIANT) == Variant.HYBRID;
    return options.find(Parameter.MAX_TRIALS).orElse(isHybrid ? Integer.MAX_VALUE : cities);
  }

  static boolean hasLimit(Options options) {
    return options.find(Parameter.MAX_TRIALS).isPresent()
        || options.find(Parameter.TIME_LIMIT).isPresent()
        || options.find(Parameter.WORK_LIMIT).isPresent();
  }

  static CandidateOrder candidateOrder(Options options) {
    if (options.get(Parameter.VARIANT) == Variant.LKH) {
      return CandidateOrder.ALPHA;
    }
    return options.get(Parameter.CANDIDATES_BY) == CandidateChoice.Q
        ? CandidateOrder.Q
        : CandidateOrder.ALPHA_THEN_Q;
  }

  /** Returns the part of the last run's experience that a chained run takes over. */
  static Optional<Experience> inherited(Options options, Experience experience) {
    return switch (options.get(Parameter.INHERIT)) {
      case EDGES -> Optional.of(experience);
      case VALUES -> Optional.of(experience.withoutEdges());
      case NOTHING -> Optional.empty();
    };
  }

  static MoveSettings moves(Options options) {
    return new MoveSettings(
        options.get(Parameter.MOVE_TYPE),
        options.get(Parameter.MAX_CHAIN),
        options.get(Parameter.PATCHING_C),
        options.get(Parameter.PATCHING_A),
        options.get(Parameter.PATCHING_STARTS),
        options.get(Parameter.GAIN23),
        backingOff(options));
  }

  private static BackingOff backingOff(Options options) {
    if (!options.get(Parameter.BACK_OFF)) {
      return BackingOff.NEVER;
    }
    return options.find(Parameter.DEEP_BACK_OFF).orElse(false)
        ? BackingOff.AT_EVERY_MOVE
        : BackingOff.AT_OPENINGS;
  }

  static LearningSettings learning(Options options, int cities) {
    int relativeMaxNum =
        (int) (maxTrials(options, cities) / options.get(Parameter.MAX_NUM_DIVISOR));
    return new LearningSettings(
        rules(options.get(Parameter.VARIANT)),
        options.get(Parameter.EPSILON),
        options.get(Parameter.BETA),
        options.get(Parameter.LAMBDA),
        options.get(Parameter.GAMMA),
        options.find(Parameter.MAX_NUM).orElse(Math.max(1, relativeMaxNum)),
        options.get(Parameter.UPDATE) == UpdateTiming.EVERY_STEP);
  }

  private static List<Rule> rules(Variant variant) {
    return switch (variant) {
      case LKH, FIXQ -> List.of();
      case Q, HYBRID -> List.of(Rule.Q_LEARNING);
      case SARSA -> List.of(Rule.SARSA);
      case MC -> List.of(Rule.MONTE_CARLO);
      case TD -> List.of(Rule.Q_LEARNING, Rule.SARSA);
      case VSR -> List.of(Rule.Q_LEARNING, Rule.SARSA, Rule.MONTE_CARLO);
    };
  }
}
