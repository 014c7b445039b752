package org.vsrlkh.policy;

/**
 * The paper's equation 6: Q(s, a) is the sum of the rewards from this step to the episode's end.
 */
public record MonteCarlo() implements Policy {
  @Override
  public String name() {
    return "monte_carlo";
  }

  @Override
  public Lookahead lookahead() {
    return Lookahead.LATER_REWARDS;
  }

  @Override
  public double update(int action, double value, double reward, double laterRewards) {
    return reward + laterRewards;
  }
}
