# What a chain hands from run to run, and what picks the candidates, on Table 2's instances up to d2103.
#   make inherit                  the three smallest instances, in about a minute
#   make inherit PROFILE=capped   all six, the larger three at 500 trials
#   make inherit PROFILE=paper    all six in full, which may take two core-hours
name: inherit
title: Inherited edges, and candidates picked by alpha

instances: [kroB150, d493, u1060, u1817, rl1889, d2103]
variants:
  - {label: values, variant: vsr, inherit: values}
  - {label: edges, variant: vsr}
  - {label: edges-alpha, variant: vsr, candidates_by: alpha}
runs: 10
protocol: chained

default_profile: quick
profiles:
  quick:
    note: The three smallest instances, with no cap.
    instances: [kroB150, d493, u1060]
  capped:
    note: The three larger instances stop at 500 trials, for every variant alike.
    instances:
      - kroB150
      - d493
      - u1060
      - {name: u1817, max_trials: 500}
      - {name: rl1889, max_trials: 500}
      - {name: d2103, max_trials: 500}
  paper:
    note: The paper's protocol, with one chain of ten runs in each cell.

report:
  paper: false
  kinds: [table]
  claims: []
