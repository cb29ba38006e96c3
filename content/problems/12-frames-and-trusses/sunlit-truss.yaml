title: A truss with a warm top chord
unit: 12
difficulty: standard
statement: >
  A pinned truss carries a pipe over a lane, in two bays of $2b$, with depth $h$. The sun warms
  its top chord by $T$, while the rest stays in shade. The coefficient of expansion is $\alpha$.
  Consider the heat alone.
given: {b: 2 m, h: 1.5 m, T: 25 K, alpha: 1.2e-5 /K, E: 200 GPa, S: 1200 mm^2}
vary:
  b: {from: 1.5 m, to: 2.5 m, step: 0.25 m}
  h: {from: 1.2 m, to: 1.8 m, step: 0.1 m}
  T: {from: 15 K, to: 35 K, step: 5 K}
frame:
  nodes: {A: [0, 0], B: [b, h], C: [2*b, 0], D: [3*b, h], F: [4*b, 0]}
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
  middle: 2*alpha*T*b^2/h
  top_corner: -alpha*T*b
