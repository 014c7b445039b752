format: 1
name: authors
title: The paper, the authors' program, C LKH and ours
profile: published
note: The paper's protocol, with three chains on the set ten and one on the larger instances.
command: vsrlkh run experiments/authors.yaml --profile published --report-only --baselines=results/published/authors --baselines=results/published/ablation --baselines=results/published/anytime --baselines=results/published/figure3 --baselines=results/published/figure4 --baselines=results/published/frontier --baselines=results/published/overtime --baselines=results/published/sensitivity --baselines=results/published/table1 --baselines=results/published/table2 --baselines=results/published/table3
provenance:
  version: 0.1.0
  commit: 5e0124f5ebf4
  search version: '3'
  jvm: OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
  cpu: AMD EPYC (family 26, model 2)
  cores: '2'
  system: Linux amd64
  SHA-256 of c-lkh: fb6bdd3951028ddd5703cac62d59f1e0fb08934a3205a28af726d2e7e96d388a
  SHA-256 of authors-vsr: 3dd0e29632715d43b035027df02509bf6a181161eb8010a9264359b1ae38b093
  runs made by: 0.1.0 (3888089aea13) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1; 0.1.0 (5e0124f5ebf4) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1; 0.1.0 (ede73a74c0ee) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1; 0.1.0 (f77510c1b557) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
instances:
- name: kroB150
  cities: 150
  optimum: 26130
  tsplib: true
  path: ''
  checksum: f6c573fc55f60d90573f09cee01c0c6e09eef87f1315ac8fb6cd2719a1cfd468
- name: gr229
  cities: 229
  optimum: 134602
  tsplib: true
  path: ''
  checksum: f1c6e77a14a9464fa937831e98284df2304c95e2091bd90cb724304c6bdebddb
- name: gr431
  cities: 431
  optimum: 171414
  tsplib: true
  path: ''
  checksum: 06d2096f926ee8523b1a8139189a9888c711cde3459a1dea886ec450d0223a62
- name: d493
  cities: 493
  optimum: 35002
  tsplib: true
  path: ''
  checksum: a017d8773a1bb279356929a3dd196df11d3fae7b9d45cc5e92d3385616252820
- name: rat575
  cities: 575
  optimum: 6773
  tsplib: true
  path: ''
  checksum: 7790177e38dba62ddd3823e4ac94aa677fb8b518a8e1e8a70bbe604529fd8619
- name: gr666
  cities: 666
  optimum: 294358
  tsplib: true
  path: ''
  checksum: 9d34da64cbbf6de6e3488b8cd9aa8cc05672fcf78d97a23ac31ee2cec531e6cb
- name: pr1002
  cities: 1002
  optimum: 259045
  tsplib: true
  path: ''
  checksum: 2211b491e3b8c6ad087d58ead2a8480f9b1bb006fc4b9a245fc594cedd2ee8a7
- name: u1060
  cities: 1060
  optimum: 224094
  tsplib: true
  path: ''
  checksum: b650149d3662588d39be22024c04b68df2957c0c7ab2a351ef84b30e780505c0
- name: pcb1173
  cities: 1173
  optimum: 56892
  tsplib: true
  path: ''
  checksum: 14f0665de450385aa6a59a6f002e8e99103d4550550d38525fa6deb5169d5920
- name: rl1323
  cities: 1323
  optimum: 270199
  tsplib: true
  path: ''
  checksum: 53bb2e53c7846fb6244bfbb3d7d8a92062d05fd9e1031cecd4060affe56d9521
- name: u1817
  cities: 1817
  optimum: 57201
  tsplib: true
  path: ''
  checksum: a91126f8908ae999bd9358ad43bf4b88c7298cdef19c67acbfe9b6819d1d56b0
- name: rl1889
  cities: 1889
  optimum: 316536
  tsplib: true
  path: ''
  checksum: 6be6b4e2d3e3a2c4119bd2248ee209d1c6856741291ffa6523e4d7feea94d2f8
- name: d2103
  cities: 2103
  optimum: 80450
  tsplib: true
  path: ''
  checksum: df39e98c45bdb377085491f5d273abde1634991a71c5b0b43f1cf65d755964b0
variants:
- label: lkh
  base: lkh
  protocol: chained
  parameters:
    chain_length: '10'
  swept: []
- label: c-lkh
  base: external
  protocol: chained
  parameters:
    move_type: '5'
    patching_a: '2'
    patching_c: '3'
    chain_length: '10'
  swept: []
- label: vsr
  base: vsr
  protocol: chained
  parameters:
    chain_length: '10'
  swept: []
- label: authors-vsr
  base: external
  protocol: chained
  parameters:
    move_type: '5'
    patching_a: '2'
    patching_c: '3'
    chain_length: '10'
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
