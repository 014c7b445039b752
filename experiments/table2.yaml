# Table 2 of the paper: LKH against VSR-LKH on ten hard instances.
#   make table2                  capped, in minutes
#   make table2 PROFILE=paper    the paper's protocol
name: table2
title: "Table 2: LKH and VSR-LKH on ten hard instances"

instances: [kroB150, d493, u1060, u1817, rl1889, d2103, rl5915, rl5934, rl11849, usa13509]
variants: [lkh, vsr]
runs: 10
protocol: chained # as in the paper: each run inherits the best tour of those before it

default_profile: quick
profiles:
  quick:
    note: >-
      Every run is capped by work. The small instances get about the runs they need; the large
      ones stop far short of the paper's trials, and VSR-LKH, whose trials take more work, makes
      fewer than LKH. Capped cells are marked.
    work_limit: 80000000
    instances:
      - kroB150
      - {name: d493, work_limit: 300000000}
      - {name: u1060, work_limit: 1200000000}
      - u1817
      - rl1889
      - d2103
      - rl5915
      - rl5934
      - rl11849
      - {name: usa13509, work_limit: 100000000}
  paper:
    note: The paper's protocol, with as many trials as cities and no cap.
  published:
    note: >-
      The paper's protocol. Only rl11849 and usa13509 are capped, by work: they stop far short of
      the paper's trials, and VSR-LKH, whose trials take more work, makes fewer than LKH.
    instances:
      - kroB150
      - d493
      - u1060
      - u1817
      - rl1889
      - d2103
      - rl5915
      - rl5934
      - {name: rl11849, work_limit: 400000000}
      - {name: usa13509, work_limit: 400000000}

report:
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
