# Our lkh beside C LKH on generated instances of every kind: bound, length at equal trials, time.
#
#   make families LKH=path/to/LKH                  20 to 1,000 cities
#   make families LKH=path/to/LKH PROFILE=paper    20 to 10,000 cities, and then the profile large
#
# Instance seeds start at 2001. The search is tuned only on lower ones.
name: families
title: Generated families beside C LKH

runs: 1 # the instance is the unit of the comparison, so more instances beat more runs
max_trials: 10

default_profile: quick
profiles:
  quick:
    note: >-
      20 to 1,000 cities, with 10 trials on both sides. C LKH is stopped after 20 s. It is slow on
      clustered, tolls and duplicates, so those have fewer instances.
    instances:
      - {family: all, size: 20, count: 10, seed: 2001}
      - family: &most [uniform, grid, line, lines, rings, outliers, ties, dummy, hubs, random_matrix, non_metric, tied_matrix]
        size: [100, 300]
        count: 6
        seed: 2001
      - {family: *most, size: 1000, count: 3, seed: 2001}
      - {family: [clustered, tolls], size: 100, count: 6, seed: 2001}
      - {family: [clustered, tolls], size: [300, 1000], seed: 2001}
      - {family: duplicates, size: [100, 1000], seed: 2001}
    variants: [lkh, {label: c-lkh, external: "${LKH}", timeout: 20}]

  paper:
    note: >-
      20 to 10,000 cities, and matrices to 3,000, with 10 trials on both sides. C LKH is stopped
      after 200 s. It is slow on clustered, tolls and duplicates, so those have fewer and smaller
      instances. For 100,000 cities, see the profile large.
    instances:
      - {family: all, size: 20, count: 20, seed: 2001}
      - {family: *most, size: [100, 300], count: 12, seed: 2001}
      - {family: *most, size: 1000, count: 6, seed: 2001}
      - {family: *most, size: 3000, count: 2, seed: 2001}
      - {family: uniform, size: 10000, seed: 2001}
      - {family: [clustered, tolls], size: 100, count: 12, seed: 2001}
      - {family: [clustered, tolls], size: [300, 1000], seed: 2001}
      - {family: duplicates, size: 100, seed: 2001}
    variants: [lkh, {label: c-lkh, external: "${LKH}", timeout: 200}]

  large:
    name: families-large
    title: Generated families of 100,000 cities beside C LKH
    note: >-
      Three families, with one trial on both sides. C LKH's default preprocessing is quadratic, so
      here it has CANDIDATE_SET_TYPE = POPMUSIC and INITIAL_PERIOD = 100, which weaken its bound;
      ours has its defaults. C LKH is stopped after 600 s.
    instances:
      - {family: [uniform, grid, rings], size: 100000, seed: 2001}
    max_trials: 1
    variants:
      - lkh
      - {label: c-lkh, external: "${LKH}", timeout: 600, par: {CANDIDATE_SET_TYPE: POPMUSIC, INITIAL_PERIOD: 100}}

report:
  paper: false
  kinds: [compare] # with generated instances, it starts with the tables by family
  claims: []
