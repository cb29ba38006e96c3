title: A truss with a warm top chord
unit: 12
difficulty: standard
statement: >
  A pinned truss carries a pipe over a lane, in two bays of $6a$, with depth $4a$. The sun warms
  its top chord by $T$, while the rest stays in shade. The coefficient of expansion is $\alpha$.
  Consider the heat alone.
given: {a: 0.6 m, T: 25 K, alpha: 1.2e-5 /K, E: 200 GPa, S: 1200 mm^2}
vary:
  a: {from: 0.4 m, to: 0.8 m, step: 0.1 m}
  T: {from: 15 K, to: 35 K, step: 5 K}
frame:
  nodes: {A: [0, 0], B: [3*a, 4*a], C: [6*a, 0], D: [9*a, 4*a], F: [12*a, 0]}
  members:
    - {from: A, to: B, type: bar, EA: E*S}
    - {from: B, to: C, type: bar, EA: E*S}
    - {from: C, to: D, type: bar, EA: E*S}
    - {from: D, to: F, type: bar, EA: E*S}
    - {from: A, to: C, type: bar, EA: E*S}
    - {from: C, to: F, type: bar, EA: E*S}
    - {from: B, to: D, type: bar, EA: E*S}
  supports: [{type: pin, node: A}, {type: roller, node: F}]
  loads: [{type: thermal, member: [B, D], alpha: alpha, change: T}]
find:
  middle: {quantity: displacement-y, node: C}
  top_corner: {quantity: displacement-x, node: B}
expect:
  middle: 9*alpha*T*a/2
  top_corner: -3*alpha*T*a
