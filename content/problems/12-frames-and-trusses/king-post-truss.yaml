title: A king-post roof truss
unit: 12
difficulty: standard
statement: >
  A timber roof truss spans $8a$ and rises $3a$. The ridge carries $P$, and the ceiling hangs $Q$
  from the foot of the king post. Every member is pinned, and has area $S$.
given: {a: 3 ft, P: 3 kip, Q: 1 kip, E: 1600 ksi, S: 19.25 in^2}
vary:
  a: {from: 2 ft, to: 3.5 ft, step: 0.5 ft}
  P: {from: 2 kip, to: 4 kip, step: 0.5 kip}
  Q: {from: 0.5 kip, to: 1.5 kip, step: 0.25 kip}
frame:
  nodes: {A: [0, 0], B: [4*a, 3*a], C: [8*a, 0], D: [4*a, 0]}
  members:
    - {from: A, to: B, type: bar, EA: E*S}
    - {from: B, to: C, type: bar, EA: E*S}
    - {from: A, to: D, type: bar, EA: E*S}
    - {from: D, to: C, type: bar, EA: E*S}
    - {from: B, to: D, type: bar, EA: E*S}
  supports: [{type: pin, node: A}, {type: roller, node: C}]
  loads: [{type: point, node: B, value: P}, {type: point, node: D, value: Q}]
find:
  rafter: {quantity: axial-force, member: [A, B]}
  ceiling: {quantity: displacement-y, node: D}
  spread: {quantity: displacement-x, node: C}
expect:
  rafter: -5*(P + Q)/6
  ceiling: -(21*(P + Q)/2 + 3*Q)*a/(E*S)
  spread: 16*(P + Q)*a/(3*E*S)
