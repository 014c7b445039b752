# Not in the paper: the gap against time of auto, beside the two usual choices for large problems.
#   make anytime LKH=path/to/LKH LINKERN=path/to/linkern
name: anytime
title: The gap over time of auto, linkern and LKH with POPMUSIC, on one thread

# DIMACS's uniform and clustered instances. The two smallest have proven optima, at which runs stop.
instances:
  - {name: E1k.0, optimum: 23360648, time_limit: 60}
  - {name: C1k.0, optimum: 11387430, time_limit: 60}
  - E10k.0
  - C10k.0
  - E100k.0
  - C100k.0
  - E1M.0
  - C1M.0
variants:
  - auto
  - label: linkern # Concorde's chained Lin-Kernighan, with as many kicks as the time allows
    if_set: LINKERN
    command: ["${LINKERN}", -s, "{seed}", -t, "{time_limit}", -R, 1000000000, -o, "{tour}", "{problem}"]
    timeout: 600
  - label: lkh-popmusic # LKH 2.0.9 as Helsgaun sets it up for large problems
    if_set: LKH
    external: "${LKH}"
    max_trials: 1000000000
    par:
      CANDIDATE_SET_TYPE: POPMUSIC
      INITIAL_PERIOD: 100
      INITIAL_TOUR_ALGORITHM: GREEDY
      PATCHING_C: 0
      PATCHING_A: 1
    # Its own limit leaves preprocessing out, which takes longer than this on a million cities.
    timeout: 600
runs: 1

default_profile: quick
profiles:
  quick:
    note: Up to 10,000 cities, and ten seconds a run.
    instances: [E10k.0, C10k.0]
    time_limit: 10
  paper: &full
    note: One run each, of 300 CPU seconds; 60 on 1,000 cities.
    time_limit: 300
  published:
    <<: *full
    seed: 20001

report:
  paper: false
  kinds:
    - over_time
    - {kind: gap_at, seconds: [10, 60, 300]}
    - table
  claims: [] # one run each decides nothing
