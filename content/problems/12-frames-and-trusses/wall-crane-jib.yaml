title: A crane jib held by a tie
unit: 12
difficulty: standard
statement: >
  The jib of a wall crane is pinned to a column. A tie rod of area $A_t$ holds it at $a$ from the
  pin, from a point $3a/4$ above. The load $P$ hangs a further $b$ out. Count the bending of the
  jib and the stretch of the tie.
given: {a: 2.4 m, b: 1.2 m, P: 10 kN, E: 200 GPa, I: 1.9e7 mm^4, A_t: 490 mm^2}
vary:
  a: {from: 2 m, to: 3 m, step: 0.2 m}
  b: {from: 0.8 m, to: 1.4 m, step: 0.2 m}
  P: {from: 5 kN, to: 12 kN, step: 1 kN}
frame:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, 3*a/4]}
  members: [{from: A, to: B}, {from: B, to: C}, {from: D, to: B, type: bar, EA: E*A_t}]
  supports: [{type: pin, node: A}, {type: pin, node: D}]
  loads: [{type: point, node: C, value: P}]
find:
  tie: {quantity: axial-force, member: [D, B]}
  hook: {quantity: displacement-y, node: C}
expect:
  tie: 5*P*(a + b)/(3*a)
  hook: -P*b^2*(a + b)/(3*E*I) - 125*P*(a + b)^2/(36*a*E*A_t)
