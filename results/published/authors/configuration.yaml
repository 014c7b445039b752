name: authors
title: The paper, the authors' program, C LKH and ours
seed: 20001
stop_at_optimum: true
instances:
- {name: kroB150, runs: 30}
- {name: gr229, runs: 30}
- {name: gr431, runs: 30}
- {name: d493, runs: 30}
- {name: rat575, runs: 30}
- {name: gr666, runs: 30}
- {name: pr1002, runs: 30}
- {name: u1060, runs: 30}
- {name: pcb1173, runs: 30}
- {name: rl1323, runs: 30}
- {name: u1817, runs: 10}
- {name: rl1889, runs: 10}
- {name: d2103, runs: 10}
variants:
- {label: lkh, variant: lkh, protocol: chained, chain_length: 10}
- label: c-lkh
  external: '.../LKH'
  protocol: chained
  chain_length: 10
  par: {MOVE_TYPE: '5', PATCHING_A: '2', PATCHING_C: '3'}
- {label: vsr, variant: vsr, protocol: chained, chain_length: 10}
- label: authors-vsr
  external: '.../LKH'
  protocol: chained
  chain_length: 10
  par: {MOVE_TYPE: '5', PATCHING_A: '2', PATCHING_C: '3'}
report:
  kinds: [table, cumulative_gap]
  claims:
  - {text: The authors' program finds shorter tours than C LKH, paper: Better on all 13., test: better, variant: authors-vsr, against: c-lkh, measure: gap}
  - {text: The authors' program finds the optimum in every run on 11 of these instances, paper: 'On all but kroB150 and u1817, in ten runs each.', test: always_optimal, variant: authors-vsr, at_least: 11, out_of: 13}
  - {text: Our VSR-LKH succeeds about as often as the authors' program, test: equivalent, variant: vsr, against: authors-vsr, measure: success, margin: 15}
  - {text: Our LKH succeeds about as often as C LKH, test: equivalent, variant: lkh, against: c-lkh, measure: success, margin: 15}
