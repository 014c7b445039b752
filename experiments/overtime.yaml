# The paper's appendix on time: the gap against seconds for all seven variants, in a single run.
#   make overtime
name: overtime
title: The gap over time

instances: [u574, u1060, u1817, fnl4461, rl5934, rl11849]
variants: [lkh, fixq, q, sarsa, mc, td, vsr]
runs: 1 # as in the paper; with more, each curve is their mean

default_profile: quick
profiles:
  quick:
    note: One run each, capped by work, so the large instances show only how a run begins.
    work_limit: 120000000
  paper:
    note: The paper's protocol, with one run each and no cap.
  published:
    note: One run each. The three largest instances are capped by work, and show only how a run begins.
    instances:
      - u574
      - u1060
      - u1817
      - {name: fnl4461, work_limit: 800000000}
      - {name: rl5934, work_limit: 800000000}
      - {name: rl11849, work_limit: 800000000}

report:
  paper: false # its Table 3 is of ten runs
  kinds: [over_time, table]
  # Single runs on six instances are too few for a test, so these claims count instances.
  claims:
    - text: LKH starts with a shorter tour than VSR-LKH on most of these instances
      paper: It sees LKH ahead at the beginning. We compare the first tours.
      test: better_on
      variant: lkh
      against: vsr
      measure: first_gap
      at_least: 4
      out_of: 6
    - text: VSR-LKH ends with a shorter tour than LKH on most of these instances
      paper: It sees the learning variants overtake LKH within seconds or minutes.
      test: better_on
      variant: vsr
      against: lkh
      measure: gap
      at_least: 4
      out_of: 6
    - text: FixQ-LKH ends with a shorter tour than LKH on most of these instances
      paper: Shown in the appendix's charts, with no numbers in the text.
      test: better_on
      variant: fixq
      against: lkh
      measure: gap
      at_least: 4
      out_of: 6
