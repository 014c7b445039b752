name: anytime
title: The gap over time of auto, linkern and LKH with POPMUSIC, on one thread
seed: 20001
stop_at_optimum: true
instances:
- {name: E1k.0, optimum: 23360648, runs: 1, time_limit: 60}
- {name: C1k.0, optimum: 11387430, runs: 1, time_limit: 60}
- {name: E10k.0, runs: 1, time_limit: 300}
- {name: C10k.0, runs: 1, time_limit: 300}
- {name: E100k.0, runs: 1, time_limit: 300}
- {name: C100k.0, runs: 1, time_limit: 300}
- {name: E1M.0, runs: 1, time_limit: 300}
- {name: C1M.0, runs: 1, time_limit: 300}
variants:
- {label: auto, variant: auto, protocol: independent}
- label: linkern
  command: ['.../linkern', -s, '{seed}', -t, '{time_limit}', -R, '1000000000', -o, '{tour}', '{problem}']
  depends: []
  timeout: 600.0
- label: lkh-popmusic
  external: '.../LKH'
  par: {CANDIDATE_SET_TYPE: POPMUSIC, INITIAL_PERIOD: '100', INITIAL_TOUR_ALGORITHM: GREEDY, MOVE_TYPE: '5', PATCHING_A: '1', PATCHING_C: '0'}
  max_trials: 1000000000
  timeout: 600.0
report:
  paper: false
  kinds:
  - over_time
  - kind: gap_at
    seconds: [10, 60, 300]
  - table
  claims: []
