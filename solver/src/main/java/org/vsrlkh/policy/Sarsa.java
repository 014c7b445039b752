package org.vsrlkh.policy;

/**
 * The paper's equation 7: Q(s, a) = (1 − λ) Q(s, a) + λ [r(s, a) + γ Q(s', a')].
 *
 * @param lambda the learning rate λ
 * @param gamma the discount γ
 */
public record Sarsa(double lambda, double gamma) implements Policy {
  @Override
  public String name() {
    return "sarsa";
  }

  @Override
  public Lookahead lookahead() {
    return Lookahead.NEXT_VALUE;
  }

  @Override
  public double update(int action, double value, double reward, double nextValue) {
    return (1 - lambda) * value + lambda * (reward + gamma * nextValue);
  }
}
