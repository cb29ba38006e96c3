title: A king-post roof truss
unit: 12
difficulty: standard
statement: >
  A timber roof truss spans $2b$ and rises $h$. The ridge carries $P$, and the ceiling hangs $Q$
  from the foot of the king post. Every member is pinned, and has area $S$.
given: {b: 12 ft, h: 5 ft, P: 3 kip, Q: 1 kip, E: 1600 ksi, S: 19.25 in^2}
vary:
  b: {from: 10 ft, to: 14 ft, step: 1 ft}
  h: {from: 4 ft, to: 7 ft, step: 1 ft}
  P: {from: 2 kip, to: 4 kip, step: 0.5 kip}
  Q: {from: 0.5 kip, to: 1.5 kip, step: 0.25 kip}
frame:
  nodes: {A: [0, 0], B: [b, h], C: [2*b, 0], D: [b, 0]}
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
  rafter: -(P + Q)*sqrt(b^2 + h^2)/(2*h)
  ceiling: -((P + Q)*((b^2 + h^2)^(3/2) + b^3)/(2*h^2) + Q*h)/(E*S)
  spread: (P + Q)*b^2/(h*E*S)
