name: frontier
title: Time to the optimum of LKH, VSR-LKH and the hybrid
seed: 20001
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
- {name: vm1748, runs: 10}
variants:
- {label: lkh, variant: lkh, protocol: independent}
- {label: vsr, variant: vsr, protocol: independent}
- {label: hybrid, variant: hybrid, protocol: independent}
report:
  paper: false
  kinds: [time_to_optimum, performance_profile, cumulative_gap, table]
  claims:
  - text: The hybrid reaches the optimum sooner than LKH and VSR-LKH
    test: better
    variant: hybrid
    against: [lkh, vsr]
    measure: time_to_optimum
  - text: The hybrid reaches the optimum more often than LKH and VSR-LKH
    test: better
    variant: hybrid
    against: [lkh, vsr]
    measure: success
  - {text: VSR-LKH reaches the optimum sooner than LKH, test: better, variant: vsr, against: lkh, measure: time_to_optimum}
