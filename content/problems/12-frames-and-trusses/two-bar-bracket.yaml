title: A two-bar wall bracket
unit: 12
difficulty: first-steps
statement: >
  A heater of weight $P$ hangs from two pinned steel bars. One stands out level from the wall, for
  a length $4a$. The other runs back to a point $3a$ higher up. Each has area $A$.
given: {a: 0.3 m, P: 3 kN, E: 200 GPa, A: 150 mm^2}
vary:
  a: {from: 0.2 m, to: 0.4 m, step: 0.05 m}
  P: {from: 2 kN, to: 5 kN, step: 0.5 kN}
frame:
  nodes: {B: [0, 0], C: [4*a, 0], D: [0, 3*a]}
  members: [{from: B, to: C, type: bar, EA: E*A}, {from: D, to: C, type: bar, EA: E*A}]
  supports: [{type: pin, node: B}, {type: pin, node: D}]
  loads: [{type: point, node: C, value: P}]
find:
  tie: {quantity: axial-force, member: [D, C]}
  strut: {quantity: axial-force, member: [B, C]}
  drop: {quantity: displacement-y, node: C}
expect:
  tie: 5*P/3
  strut: -4*P/3
  drop: -21*P*a/(E*A)
