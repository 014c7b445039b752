name: ablation
title: 'Ablation: protocol, update timing, the weight of alpha, and exploration'
seed: 1
stop_at_optimum: true
instances:
- {name: kroB150, runs: 10}
- {name: si175, runs: 10}
- {name: rat195, runs: 10}
- {name: gr229, runs: 10}
- {name: pr299, runs: 10}
- {name: gr431, runs: 10}
- {name: d493, runs: 10}
- {name: att532, runs: 10}
- {name: si535, runs: 10}
- {name: rat575, runs: 10}
- {name: gr666, runs: 10}
- {name: pr1002, runs: 10}
- {name: u1060, runs: 10}
- {name: vm1084, runs: 10}
- {name: pcb1173, runs: 10}
- {name: rl1304, runs: 10}
- {name: rl1323, runs: 10}
- {name: nrw1379, runs: 10}
variants:
- {label: lkh, variant: lkh, protocol: independent}
- {label: fixq, variant: fixq, protocol: independent}
- {label: vsr, variant: vsr, protocol: independent}
- {label: lkh chained, variant: lkh, protocol: chained}
- {label: vsr chained, variant: vsr, protocol: chained}
- {label: vsr on improvement, variant: vsr, protocol: independent, update: on_improvement}
- {label: vsr alpha weight 1, variant: vsr, protocol: independent, alpha_weight: 1}
- {label: exploration only, variant: q, protocol: independent, lambda: 0}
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
  - {text: The two readings of when Q changes succeed about equally often, test: equivalent, variant: vsr on improvement, against: vsr, measure: success, margin: 15}
