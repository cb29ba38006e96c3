title: A two-bar wall bracket
unit: 12
difficulty: first-steps
statement: >
  A heater of weight $P$ hangs from two pinned steel bars. One stands out level from the wall, for
  a length $L$. The other runs back to a point $h$ higher up. Each has area $A$.
given: {L: 1.2 m, h: 0.9 m, P: 3 kN, E: 200 GPa, A: 150 mm^2}
vary:
  L: {from: 1 m, to: 1.6 m, step: 0.2 m}
  h: {from: 0.6 m, to: 0.9 m, step: 0.1 m}
  P: {from: 2 kN, to: 5 kN, step: 0.5 kN}
frame:
  nodes: {B: [0, 0], C: [L, 0], D: [0, h]}
  members: [{from: B, to: C, type: bar, EA: E*A}, {from: D, to: C, type: bar, EA: E*A}]
  supports: [{type: pin, node: B}, {type: pin, node: D}]
  loads: [{type: point, node: C, value: P}]
find:
  tie: {quantity: axial-force, member: [D, C]}
  strut: {quantity: axial-force, member: [B, C]}
  drop: {quantity: displacement-y, node: C}
expect:
  tie: P*sqrt(L^2 + h^2)/h
  strut: -P*L/h
  drop: -P*((L^2 + h^2)^(3/2) + L^3)/(h^2*E*A)
