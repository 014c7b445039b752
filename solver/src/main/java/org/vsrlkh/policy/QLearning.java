package org.vsrlkh.policy;

/**
 * The paper's equation 8: Q(s, a) = (1 − λ) Q(s, a) + λ [r(s, a) + γ max Q(s', a')].
 *
 * @param lambda the learning rate λ
 * @param gamma the discount γ
 */
public record QLearning(double lambda, double gamma) implements Policy {
  @Override
  public String name() {
    return "q_learning";
  }

  @Override
  public Lookahead lookahead() {
    return Lookahead.BEST_NEXT_VALUE;
  }

  @Override
  public double update(int action, double value, double reward, double bestNextValue) {
    return (1 - lambda) * value + lambda * (reward + gamma * bestNextValue);
  }
}
