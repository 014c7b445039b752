name: ablation
title: 'Ablation: protocol, inheritance, update timing, the weight of alpha, and exploration'
seed: 20001
stop_at_optimum: true
instances:
- {name: kroB150, runs: 30}
- {name: si175, runs: 30}
- {name: rat195, runs: 30}
- {name: gr229, runs: 30}
- {name: pr299, runs: 30}
- {name: gr431, runs: 30}
- {name: d493, runs: 30}
- {name: att532, runs: 30}
- {name: si535, runs: 30}
- {name: rat575, runs: 30}
- {name: gr666, runs: 30}
- {name: pr1002, runs: 30}
- {name: u1060, runs: 10}
- {name: vm1084, runs: 10}
- {name: pcb1173, runs: 10}
- {name: rl1304, runs: 10}
- {name: rl1323, runs: 10}
- {name: nrw1379, runs: 10}
- {name: vm1748, runs: 10}
variants:
- {label: lkh, variant: lkh, protocol: independent}
- {label: fixq, variant: fixq, protocol: independent}
- {label: vsr, variant: vsr, protocol: independent}
- {label: lkh chained, variant: lkh, protocol: chained, chain_length: 10}
- {label: vsr chained, variant: vsr, protocol: chained, chain_length: 10}
- {label: vsr chained without edges, variant: vsr, protocol: chained, chain_length: 10, inherit: values}
- {label: vsr chained by alpha, variant: vsr, protocol: chained, chain_length: 10, candidates_by: alpha}
- {label: vsr on improvement, variant: vsr, protocol: independent, update: on_improvement}
- {label: vsr alpha weight 1, variant: vsr, protocol: independent, alpha_weight: 1}
- {label: exploration only, variant: q, protocol: independent, lambda: 0}
- {label: vsr without backing off, variant: vsr, protocol: independent, back_off: false}
report:
  paper: false
  kinds: [cumulative_gap, cumulative_runtime, time_to_optimum, performance_profile, table]
  claims:
  - {text: 'With independent runs, VSR-LKH finds shorter tours than LKH', test: better, variant: vsr, against: lkh, measure: gap}
  - {text: 'With chained runs, VSR-LKH finds shorter tours than LKH', test: better, variant: vsr chained, against: lkh chained, measure: gap}
  - {text: Weighing alpha 100 times as much as distance beats one unit for both, test: better, variant: vsr, against: vsr alpha weight 1, measure: gap}
  - text: Learning adds to the initial Q-value and to exploration
    paper: It credits learning with the gain of Q-LKH over FixQ-LKH.
    test: better
    variant: vsr
    against: [fixq, exploration only]
    measure: gap
  - {text: The two readings of when Q changes succeed about equally often, test: equivalent, variant: vsr on improvement, against: vsr, measure: success, margin: 10}
  - {text: 'At equal trials, VSR-LKH succeeds about as often as the initial Q-value alone', test: equivalent, variant: vsr, against: fixq, measure: success, margin: 5}
  - {text: VSR-LKH reaches the optimum sooner than the initial Q-value alone, test: better, variant: vsr, against: fixq, measure: time_to_optimum}
  - {text: Chained runs of VSR-LKH succeed more often than independent ones, test: better, variant: vsr chained, against: vsr, measure: success}
  - {text: Inherited edges make a chain succeed more often, test: better, variant: vsr chained, against: vsr chained without edges, measure: success}
  - {text: Chains succeed about equally often whether Q or alpha picks the candidates, test: equivalent, variant: vsr chained by alpha, against: vsr chained, measure: success, margin: 10}
  - {text: Backing off leaves the success of VSR-LKH about as it is, test: equivalent, variant: vsr, against: vsr without backing off, measure: success, margin: 10}
