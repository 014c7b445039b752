# Not in the paper: which of the points that it leaves open decide the result?
#   make ablation
name: ablation
title: "Ablation: protocol, update timing, the weight of alpha, and exploration"

instances: [ten]
runs: 10
variants:
  - lkh
  - fixq
  - vsr
  # Each run inherits the best tour of those before it, as by all signs in the paper.
  - {label: lkh chained, variant: lkh, protocol: chained}
  - {label: vsr chained, variant: vsr, protocol: chained}
  # Q changes only along an improving move, as in the authors' program; vsr follows the paper.
  - {label: vsr on improvement, variant: vsr, update: on_improvement}
  # Alpha and distance in one unit; vsr weighs alpha 100 times as much.
  - {label: vsr alpha weight 1, variant: vsr, alpha_weight: 1}
  # With a learning rate of 0, Q-learning explores but never learns.
  - {label: exploration only, variant: q, lambda: 0}

default_profile: quick
profiles:
  quick:
    note: Few runs, each capped by work.
    runs: 5
    work_limit: 20000000
  paper:
    note: As many runs and trials as in the paper, with no cap.
  published:
    note: The 18 smallest instances of hard27, which include the set ten, with no cap.
    instances: [kroB150, si175, rat195, gr229, pr299, gr431, d493, att532, si535, rat575, gr666,
      pr1002, u1060, vm1084, pcb1173, rl1304, rl1323, nrw1379]

report:
  paper: false
  kinds: [cumulative_gap, cumulative_runtime, time_to_optimum, performance_profile, table]
  claims:
    - text: With independent runs, VSR-LKH finds shorter tours than LKH
      test: better
      variant: vsr
      against: lkh
      measure: gap
    - text: With chained runs, VSR-LKH finds shorter tours than LKH
      test: better
      variant: vsr chained
      against: lkh chained
      measure: gap
    - text: Weighing alpha 100 times as much as distance beats one unit for both
      test: better
      variant: vsr
      against: vsr alpha weight 1
      measure: gap
    - text: Learning adds to the initial Q-value and to exploration
      paper: It credits learning with the gain of Q-LKH over FixQ-LKH.
      test: better
      variant: vsr
      against: [fixq, exploration only]
      measure: gap
    - text: The two readings of when Q changes succeed about equally often
      test: equivalent
      variant: vsr on improvement
      against: vsr
      measure: success
      margin: 15 # percentage points
