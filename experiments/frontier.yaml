# Not in the paper: how soon does each of LKH, VSR-LKH and the hybrid reach the optimum?
#   make frontier
name: frontier
title: Time to the optimum of LKH, VSR-LKH and the hybrid

instances: [hard27]
variants: [lkh, vsr, hybrid]
runs: 10
protocol: independent # a distribution of times needs runs that owe nothing to each other

default_profile: quick
profiles:
  quick:
    note: A subset, the set ten, with each run capped by work.
    instances: [ten]
    runs: 5
    work_limit: 40000000
  paper:
    note: All of hard27, with a time limit on each run.
    time_limit: 300
  published:
    seed: 20001
    note: >-
      The 19 smallest instances of hard27. LKH and VSR-LKH make as many trials as there are cities.
      The hybrid has no limit, and stops by its own rule if it misses the optimum.
    instances: [kroB150, si175, rat195, gr229, pr299, gr431, d493, att532, si535, rat575, gr666,
      pr1002, u1060, vm1084, pcb1173, rl1304, rl1323, nrw1379, vm1748]

report:
  paper: false # its runs are chained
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
    - text: VSR-LKH reaches the optimum sooner than LKH
      test: better
      variant: vsr
      against: lkh
      measure: time_to_optimum
