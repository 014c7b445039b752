format: 1
name: overtime
title: The gap over time
profile: published
note: One run each. The three largest instances are capped by work, and show only how a run begins.
command: vsrlkh run experiments/overtime.yaml --profile published
provenance:
  version: 0.1.0
  commit: e8e0090b9c53
  search version: '2'
  jvm: OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
  cpu: AMD EPYC
  cores: '2'
  system: Linux amd64
  runs made by: 0.1.0 (fca969877e9f) on OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1
instances:
- name: u574
  cities: 574
  optimum: 36905
  tsplib: true
  path: ''
  checksum: f6219abf1edc76e50e89126659257ba6d55d16551dcb25d6c6733b8566782ad3
- name: u1060
  cities: 1060
  optimum: 224094
  tsplib: true
  path: ''
  checksum: b650149d3662588d39be22024c04b68df2957c0c7ab2a351ef84b30e780505c0
- name: u1817
  cities: 1817
  optimum: 57201
  tsplib: true
  path: ''
  checksum: a91126f8908ae999bd9358ad43bf4b88c7298cdef19c67acbfe9b6819d1d56b0
- name: fnl4461
  cities: 4461
  optimum: 182566
  tsplib: true
  path: ''
  checksum: bf07fbb812efbb179e573ee419b40979cd7dc56daafce0d4ee4eebcd55804241
- name: rl5934
  cities: 5934
  optimum: 556045
  tsplib: true
  path: ''
  checksum: 9b16ad6a492201fd83dfc739fc37f3948057ccd99707408be350b411e62a9da8
- name: rl11849
  cities: 11849
  optimum: 923288
  tsplib: true
  path: ''
  checksum: abbfe2a3b9a039e7b86c8b01fcc4644ed2e7dc7a2b20f111392e07c20803386c
variants:
- label: lkh
  base: lkh
  protocol: independent
  parameters: {}
  swept: []
- label: fixq
  base: fixq
  protocol: independent
  parameters: {}
  swept: []
- label: q
  base: q
  protocol: independent
  parameters: {}
  swept: []
- label: sarsa
  base: sarsa
  protocol: independent
  parameters: {}
  swept: []
- label: mc
  base: mc
  protocol: independent
  parameters: {}
  swept: []
- label: td
  base: td
  protocol: independent
  parameters: {}
  swept: []
- label: vsr
  base: vsr
  protocol: independent
  parameters: {}
  swept: []
