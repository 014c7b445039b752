format: 1
name: anytime
title: The gap over time of auto, linkern and LKH with POPMUSIC, on one thread
profile: published
note: One run each, of 300 CPU seconds; 60 on 1,000 cities.
command: vsrlkh run experiments/anytime.yaml --profile published --report-only --baselines=results/published/anytime --baselines=results/published/ablation --baselines=results/published/figure3 --baselines=results/published/figure4 --baselines=results/published/frontier --baselines=results/published/overtime --baselines=results/published/sensitivity --baselines=results/published/table1 --baselines=results/published/table2 --baselines=results/published/table3
provenance:
  version: 0.1.0
  commit: 3e27d2d495ce
  search version: '3'
  jvm: OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
  cpu: AMD EPYC
  cores: '2'
  system: Linux amd64
  SHA-256 of linkern: 2ad74f19eaad7a20a75a6656026fcbf9a253c436c865df662f6257c30223efa0
  SHA-256 of lkh-popmusic: fb6bdd3951028ddd5703cac62d59f1e0fb08934a3205a28af726d2e7e96d388a
  runs made by: 0.1.0 (3e27d2d495ce) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1; 0.1.0 (d9446be8658d) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1; 0.1.0 (f77510c1b557) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
instances:
- name: E1k.0
  cities: 1000
  optimum: 23360648
  tsplib: false
  path: ''
  checksum: bd53026c832006cd0b239a316fdcb2a19d46d7072429e80cd4b22593406d76c2
- name: C1k.0
  cities: 1000
  optimum: 11387430
  tsplib: false
  path: ''
  checksum: 0f323f0ecd23f60b32f49c336b011064940364acb02322d767325a1709b43d11
- name: E10k.0
  cities: 10000
  tsplib: false
  path: ''
  checksum: 46926297d9b77064f74a078c25c30c945d0723ae4ebe4e0f775f67410af792db
- name: C10k.0
  cities: 10000
  tsplib: false
  path: ''
  checksum: 79711f3f46c1d2a558072314033a5f6ed4d1ab07e3926e1714cc3198afbcd8a7
- name: E100k.0
  cities: 100000
  tsplib: false
  path: ''
  checksum: be2cc84f0bda971f1fbb7cd54d01129ec5878a556dc60b579bcbd2a41e9bb168
- name: C100k.0
  cities: 100000
  tsplib: false
  path: ''
  checksum: 133103bd057e1fbae4b12a258cdf3f28c39bb19e5c58c697a7f291275c6b088d
- name: E1M.0
  cities: 1000000
  tsplib: false
  path: ''
  checksum: 2c1777d91f4d2336a93101c30fe06d9b186d1ad4b2aa6816df2b2af036ca2d22
- name: C1M.0
  cities: 1000000
  tsplib: false
  path: ''
  checksum: 4f9dfc5421b972eee03464a0eed8a9ffe32c6ee624a63d5cf01f7179523b301f
variants:
- label: auto
  base: auto
  protocol: independent
  parameters: {}
  swept: []
- label: linkern
  base: external
  protocol: independent
  parameters:
    command: '.../linkern -s {seed} -t {time_limit} -R 1000000000 -o {tour} {problem}'
  swept: []
- label: lkh-popmusic
  base: external
  protocol: independent
  parameters:
    candidate_set_type: POPMUSIC
    initial_period: '100'
    initial_tour_algorithm: GREEDY
    move_type: '5'
    patching_a: '1'
    patching_c: '0'
    max_trials: '1000000000'
  swept: []
defaults:
  variant: vsr
  seed: '1'
  epsilon: '0.4'
  beta: '0.99'
  lambda: '0.1'
  gamma: '0.9'
  max_num_divisor: '20'
  alpha_weight: '100'
  update: every_step
  inherit: edges
  candidates_by: q
  move_type: '5'
  max_chain: '50'
  patching_c: '3'
  patching_a: '2'
  patching_starts: '1000'
  gain23: 'true'
  back_off: 'true'
  max_candidates: '5'
  precision: '100'
  initial_period: '500'
  population: '50'
  children: '30'
