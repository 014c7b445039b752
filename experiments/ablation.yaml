# Not in the paper: which of the points that it leaves open decide the result?
#   make ablation
name: ablation
title: "Ablation: protocol, inheritance, update timing, the weight of alpha, and exploration"

instances: [ten]
runs: 10
variants:
  - lkh
  - fixq
  - vsr
  # Each run inherits the best tour of those before it, as by all signs in the paper.
  - {label: lkh chained, variant: lkh, protocol: chained, chain_length: 10}
  - {label: vsr chained, variant: vsr, protocol: chained, chain_length: 10}
  # Such a run inherits Q-values, but no edges that earlier tours brought into the lists.
  - {label: vsr chained without edges, variant: vsr, protocol: chained, chain_length: 10, inherit: values}
  # Alpha picks the candidates, and Q only orders them.
  - {label: vsr chained by alpha, variant: vsr, protocol: chained, chain_length: 10, candidates_by: alpha}
  # Q changes only along an improving move, as in the authors' program; vsr follows the paper.
  - {label: vsr on improvement, variant: vsr, update: on_improvement}
  # Alpha and distance in one unit; vsr weighs alpha 100 times as much.
  - {label: vsr alpha weight 1, variant: vsr, alpha_weight: 1}
  # With a learning rate of 0, Q-learning explores but never learns.
  - {label: exploration only, variant: q, lambda: 0}
  # Ours alone: LKH repeats every attempt, however often it has failed.
  - {label: vsr without backing off, variant: vsr, back_off: false}

default_profile: quick
profiles:
  quick:
    note: Few runs, each capped by work.
    runs: 5
    work_limit: 20000000
  paper:
    note: As many runs and trials as in the paper, with no cap.
  published:
    seed: 20001
    note: The 19 smallest instances of hard27, which include the set ten, with no cap.
    runs: 30
    instances:
      - kroB150
      - si175
      - rat195
      - gr229
      - pr299
      - gr431
      - d493
      - att532
      - si535
      - rat575
      - gr666
      - pr1002
      - {name: u1060, runs: 10}
      - {name: vm1084, runs: 10}
      - {name: pcb1173, runs: 10}
      - {name: rl1304, runs: 10}
      - {name: rl1323, runs: 10}
      - {name: nrw1379, runs: 10}
      - {name: vm1748, runs: 10}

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
      margin: 10 # percentage points
    - text: At equal trials, VSR-LKH succeeds about as often as the initial Q-value alone
      test: equivalent
      variant: vsr
      against: fixq
      measure: success
      margin: 5
    - text: VSR-LKH reaches the optimum sooner than the initial Q-value alone
      test: better
      variant: vsr
      against: fixq
      measure: time_to_optimum
    - text: Chained runs of VSR-LKH succeed more often than independent ones
      test: better
      variant: vsr chained
      against: vsr
      measure: success
    - text: Inherited edges make a chain succeed more often
      test: better
      variant: vsr chained
      against: vsr chained without edges
      measure: success
    - text: Chains succeed about equally often whether Q or alpha picks the candidates
      test: equivalent
      variant: vsr chained by alpha
      against: vsr chained
      measure: success
      margin: 10
    - text: Backing off leaves the success of VSR-LKH about as it is
      test: equivalent
      variant: vsr
      against: vsr without backing off
      measure: success
      margin: 10
