title: A fish on the line
unit: 15
difficulty: standard
statement: >
  A two-piece fishing rod of length $L$ is held level at its butt. The butt half has four times
  the rigidity $EI$ of the tip half. A fish hangs straight down from the tip with a force $P$.
given: {L: 2.4 m, P: 12 N, E: 100 GPa, I: 100 mm^4}
vary:
  L: {from: 2 m, to: 2.8 m, step: 0.2 m}
  P: {from: 8 N, to: 18 N, step: 1 N}
beam:
  length: L
  theory: large
  EI: [{from: 0, to: L/2, value: 4*E*I}, {from: L/2, to: L, value: E*I}]
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P}]
find:
  drop: {quantity: deflection, at: L}
  pull_in: {quantity: shortening, at: L}
  butt: {quantity: reaction-moment, at: 0}
tolerance: 1.0e-5
expect:
  drop: -1.20846 m
  pull_in: 0.465186 m
  butt: 23.2178 N*m
