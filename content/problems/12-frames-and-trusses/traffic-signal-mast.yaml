title: A traffic signal on a mast
unit: 12
difficulty: first-steps
statement: >
  A signal head of weight $P$ hangs from an arm of length $L$, which is welded to the top of a
  post of height $h$. Both have rigidity $EI$. Count bending only.
given: {L: 4 m, h: 6 m, P: 500 N, E: 200 GPa, I: 2.3e7 mm^4}
vary:
  L: {from: 3 m, to: 5 m, step: 0.5 m}
  h: {from: 5.5 m, to: 7 m, step: 0.5 m}
  P: {from: 300 N, to: 700 N, step: 50 N}
frame:
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [{from: A, to: B}, {from: B, to: C}]
  supports: [{type: fixed, node: A}]
  loads: [{type: point, node: C, value: P}]
find:
  drop: {quantity: displacement-y, node: C}
  sway: {quantity: displacement-x, node: C}
  corner: {quantity: rotation, node: B}
expect:
  drop: -P*L^2*(L + 3*h)/(3*E*I)
  sway: P*L*h^2/(2*E*I)
  corner: -P*L*h/(E*I)
