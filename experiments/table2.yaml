# Table 2 of the paper: LKH against VSR-LKH on ten hard instances.
#   make table2                  the small instances in full and the others capped, in minutes
#   make table2 PROFILE=paper    the paper's protocol
#   make table2 VSR=path         with the authors' program beside ours; LKH=path adds C LKH
name: table2
title: "Table 2: LKH and VSR-LKH on ten hard instances"

instances: [kroB150, d493, u1060, u1817, rl1889, d2103, rl5915, rl5934, rl11849, usa13509]
variants:
  - lkh
  - vsr
  - {label: c-lkh, external: "${LKH}", if_set: LKH, protocol: chained}
  - {label: authors-vsr, external: "${VSR}", if_set: VSR, protocol: chained}
runs: 10
protocol: chained # as in the paper: each run inherits the best tour of those before it

default_profile: quick
profiles:
  quick:
    note: >-
      The three smallest instances run in full. The others stop far short of the paper's trials, at
      the same number for every variant, and no verdict rests on a capped cell. MaxNum stays a
      twentieth of the trials allowed, so a capped VSR-LKH still changes its rule.
    instances:
      - kroB150
      - d493
      - u1060
      - {name: u1817, max_trials: 120}
      - {name: rl1889, max_trials: 120}
      - {name: d2103, max_trials: 60}
      - {name: rl5915, max_trials: 30}
      - {name: rl5934, max_trials: 30}
      - {name: rl11849, max_trials: 10}
      - {name: usa13509, max_trials: 10}
  paper:
    note: The paper's protocol, with as many trials as cities and no cap.
  published:
    seed: 20001
    note: >-
      The paper's protocol, but on rl11849 and usa13509 both variants stop at 1,000 trials.
    variants: [lkh, vsr]
    instances:
      - kroB150
      - d493
      - u1060
      - u1817
      - rl1889
      - d2103
      - rl5915
      - rl5934
      - {name: rl11849, max_trials: 1000}
      - {name: usa13509, max_trials: 1000}

report:
  published: ../results/published/table2 # its cells stand under the fresh ones
  judge_capped: false
  kinds: [table, cumulative_gap, cumulative_runtime]
  claims:
    - text: VSR-LKH finds shorter tours than LKH
      test: better
      variant: vsr
      against: lkh
      measure: gap
    - text: VSR-LKH has a better average than LKH on every one of these instances
      paper: Better on 10 of 10.
      test: better_on
      variant: vsr
      against: lkh
      measure: gap
      out_of: 10
    - text: VSR-LKH finds the optimum of every one of these instances at least once
      paper: On 10 of 10, four of which LKH never solves.
      test: ever_optimal
      variant: vsr
      out_of: 10
