# Our solver beside the C programs, with the same settings and equal trials.
#
#   make compare LKH=path/to/LKH                    our lkh beside LKH
#   make compare LKH=path/to/LKH VSR=path/to/VSR    and our vsr beside the authors' program
#   make compare LKH=path/to/LKH PROFILE=atsp       success and time on asymmetric instances
#
# Stored runs are not made again, so give a fresh OUT=DIR to time both sides anew.
name: compare
title: Speed beside the C programs

# Uniform, drilling, clustered, geographical and explicit instances of 500 to 12,000 cities.
instances: [rat575, u574, gr666, pa561, dsj1000, si1032, u1060, pcb1173, pr2392, pcb3038, fnl4461, rl5934, rl11849,
  {name: fl1400, max_trials: 10}] # where C LKH needs seconds for a trial
variants:
  - lkh
  - {label: c-lkh, external: "${LKH}", par: {MOVE_TYPE: 5, PATCHING_C: 3, PATCHING_A: 2}}
  - {variant: vsr, if_set: VSR}
  - {label: authors-vsr, external: "${VSR}", if_set: VSR, par: {MOVE_TYPE: 5, PATCHING_C: 3, PATCHING_A: 2}}

stop_at_optimum: false # neither side is told the optimum, so both make all their trials
jobs: 1 # the variants take turns, one run at a time

default_profile: quick
profiles:
  quick:
    note: A subset, one instance of each kind, with few trials on both sides.
    instances: [rat575, gr666, pa561, dsj1000, u1060, pr2392]
    runs: 2
    max_trials: 20
  paper:
    note: The whole spread of instances, with equal trials on both sides.
    runs: 3
    max_trials: 50
  atsp:
    note: TSPLIB's asymmetric instances. Both sides make a chain of full runs, and stop at the optimum.
    instances: [atsp]
    variants: [lkh, {label: c-lkh, external: "${LKH}", protocol: chained}]
    runs: 10
    seed: 4001
    protocol: chained
    stop_at_optimum: true

report:
  paper: false # its runs have as many trials as cities
  kinds: [compare, table]
  claims: []
