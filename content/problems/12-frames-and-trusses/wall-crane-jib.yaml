title: A crane jib held by a tie
unit: 12
difficulty: standard
statement: >
  The jib of a wall crane is pinned to a column. A tie rod of area $A_t$ holds it at $a$ from the
  pin, from a point $h$ above. The load $P$ hangs a further $b$ out. Count the bending of the jib
  and the stretch of the tie.
given: {a: 2.4 m, b: 1.2 m, h: 1 m, P: 10 kN, E: 200 GPa, I: 1.9e7 mm^4, A_t: 490 mm^2}
vary:
  a: {from: 2 m, to: 3 m, step: 0.2 m}
  b: {from: 0.8 m, to: 1.4 m, step: 0.2 m}
  h: {from: 0.8 m, to: 1.5 m, step: 0.1 m}
  P: {from: 5 kN, to: 12 kN, step: 1 kN}
frame:
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h]}
  members: [{from: A, to: B}, {from: B, to: C}, {from: D, to: B, type: bar, EA: E*A_t}]
  supports: [{type: pin, node: A}, {type: pin, node: D}]
  loads: [{type: point, node: C, value: P}]
find:
  tie: {quantity: axial-force, member: [D, B]}
  hook: {quantity: displacement-y, node: C}
expect:
  tie: P*(a + b)*sqrt(a^2 + h^2)/(a*h)
  hook: -P*b^2*(a + b)/(3*E*I) - P*(a + b)^2*(a^2 + h^2)^(3/2)/(a^2*h^2*E*A_t)
