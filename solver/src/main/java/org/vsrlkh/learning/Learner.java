package org.vsrlkh.learning;

import org.jspecify.annotations.Nullable;
import org.vsrlkh.candidates.Candidates;
import org.vsrlkh.support.Rng;
import org.vsrlkh.tour.Exchange;

/**
 * Chooses the order in which the search tries candidates, and updates their Q-values. A state is a
 * city, an action one of its candidate slots, and a reward the cost removed minus the cost added.
 */
public final class Learner {
  private static final double TWO_TO_32 = 4294967296.0;

  private final Candidates candidates;
  private final double[] values;
  private final double[] bestValues;
  private final LearningSettings settings;
  private final double lambda;
  private final double gamma;
  private final Rng random;
  private @Nullable Rule rule;
  private long exploreBelow;

  /** Makes a learner that changes the given lists' values. */
  public Learner(Candidates candidates, LearningSettings settings, Rng random) {
    this.candidates = candidates;
    this.settings = settings;
    this.random = random;
    values = candidates.values();
    bestValues = new double[candidates.cities()];
    lambda = settings.lambda();
    gamma = settings.gamma();
  }

  /** Takes on the schedule's current rule and ε. */
  public void follow(Schedule schedule) {
    rule = settings.rules().isEmpty() ? null : settings.rules().get(schedule.ruleIndex());
    exploreBelow = (long) (schedule.epsilon() * TWO_TO_32);
    for (int city = 0; rule == Rule.Q_LEARNING && city < bestValues.length; city++) {
      updated(city);
    }
  }

  /** Returns the rule to apply at every step, if any. */
  public @Nullable Rule stepRule() {
    return settings.everyStep() ? rule : null;
  }

  /**
   * Draws one of a city's remaining candidates: ε-greedily, or in list order without a rule.
   *
   * @param remaining bit i is set if slot {@code firstSlot + i} remains; not 0
   * @return the number of the chosen bit
   */
  public int choose(int firstSlot, long remaining) {
    int chosen = Long.numberOfTrailingZeros(remaining);
    long rest = remaining & (remaining - 1);
    if (rule == null || rest == 0) {
      return chosen;
    }
    long bits = random.nextLong();
    if (bits >>> 32 < exploreBelow) {
      rest = remaining;
      for (long skip = ((bits & 0xFFFFFFFFL) * Long.bitCount(remaining)) >>> 32; skip > 0; skip--) {
        rest &= rest - 1;
      }
      return Long.numberOfTrailingZeros(rest);
    }
    double best = values[firstSlot + chosen];
    for (; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      if (values[firstSlot + other] > best) {
        best = values[firstSlot + other];
        chosen = other;
      }
    }
    return chosen;
  }

  /** Returns an action's Q-value. */
  public double value(int slot) {
    return values[slot];
  }

  /**
   * Applies one of the paper's three updates to an action; {@link #updated} must follow.
   *
   * @param nextCity the state to which the action led, whose best value Q-learning uses
   * @param followUp for Sarsa, the value of the action taken next; for Monte Carlo, the sum of all
   *     later rewards; 0 at the path's end
   */
  public void update(Rule by, int slot, long reward, int nextCity, double followUp) {
    if (by == Rule.MONTE_CARLO) {
      values[slot] = (double) reward + followUp;
    } else {
      double nextValue = by == Rule.SARSA ? followUp : bestValues[nextCity];
      values[slot] = (1 - lambda) * values[slot] + lambda * ((double) reward + gamma * nextValue);
    }
  }

  /** Notes that a city's values have changed, before another city's update looks at them. */
  public void updated(int city) {
    if (rule == Rule.Q_LEARNING) {
      bestValues[city] = candidates.bestValue(city);
    }
  }

  /**
   * Where updates are made on improvement only, makes them along an improving move, last step
   * first.
   *
   * @param rewards the last one includes the closing exchange
   */
  public void learnFromImprovement(Exchange move, int steps, int[] slots, long[] rewards) {
    if (rule == null || settings.everyStep()) {
      return;
    }
    double followUp = 0;
    for (int step = steps - 1; step >= 0; step--) {
      update(rule, slots[step], rewards[step], move.city(2 * step + 3), followUp);
      updated(move.city(2 * step + 1));
      followUp = values[slots[step]];
    }
  }
}
