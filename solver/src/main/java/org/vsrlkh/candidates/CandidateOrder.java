package org.vsrlkh.candidates;

/** What picks a run's candidates, and what orders them. */
public enum CandidateOrder {
  /** α does both, as in LKH. */
  ALPHA,
  /** The Q-value does both, as in the paper. */
  Q,
  /** α picks them, and the Q-value orders them. */
  ALPHA_THEN_Q
}
