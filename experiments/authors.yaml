# Not in the paper: does the authors' own program get the paper's figures, or ours?
#   make authors LKH=path/to/LKH VSR=path/to/VSR
# LKH is version 2.0.9, and VSR the authors' program at commit 59bd55e of JHL-HUST/VSR-LKH.
name: authors
title: The paper, the authors' program, C LKH and ours

# The set ten, and the rest of Table 2 up to d2103.
instances:
  - ten
  - {name: u1817, runs: 10}
  - {name: rl1889, runs: 10}
  - {name: d2103, runs: 10}
variants:
  - {variant: lkh, chain_length: 10}
  - {label: c-lkh, external: "${LKH}", protocol: chained, chain_length: 10}
  - {variant: vsr, chain_length: 10}
  # It reseeds from the clock, so no chain of it can be repeated.
  - {label: authors-vsr, external: "${VSR}", protocol: chained, chain_length: 10}
runs: 30 # three chains of the paper's ten runs
protocol: chained

default_profile: quick
profiles:
  quick:
    note: One chain each, on the five instances of the set ten that are the cheapest for the C programs.
    instances: [kroB150, gr229, rat575, gr666, pr1002]
    runs: 10
  paper:
    note: The paper's protocol, with three chains on the set ten and one on the larger instances.
  published:
    seed: 20001
    note: The paper's protocol, with three chains on the set ten and one on the larger instances.

report:
  kinds: [table, cumulative_gap]
  claims:
    - text: The authors' program finds shorter tours than C LKH
      paper: Better on all 13.
      test: better
      variant: authors-vsr
      against: c-lkh
      measure: gap
    - text: The authors' program finds the optimum in every run on 11 of these instances
      paper: On all but kroB150 and u1817, in ten runs each.
      test: always_optimal
      variant: authors-vsr
      at_least: 11
      out_of: 13
    - text: Our VSR-LKH succeeds about as often as the authors' program
      test: equivalent
      variant: vsr
      against: authors-vsr
      measure: success
      margin: 15 # percentage points
    - text: Our LKH succeeds about as often as C LKH
      test: equivalent
      variant: lkh
      against: c-lkh
      measure: success
      margin: 15
