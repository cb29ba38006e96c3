title: A monorail that reaches over a loading bay
unit: 13
difficulty: exam
statement: >
  A monorail spans $L$ inside a building, and overhangs the loading bay by $a$. The hoist, a live
  load $P$, is at the very end. The span may move by 1/250 of its length, up or down, and the
  overhang by 1/250 of its own.
given: {L: 6 m, a: 1.5 m, P: 15 kN, E: 210 GPa, I: 8.36e7 mm^4}
vary:
  L: {from: 5 m, to: 7 m, step: 0.5 m}
  a: {from: 1.2 m, to: 2 m, step: 0.1 m}
  P: {from: 10 kN, to: 20 kN, step: 1 kN}
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L + a, value: P}]
find:
  rise: {quantity: max-deflection, from: 0, to: L}
  usage: {quantity: serviceability, live: span/250, total: span/250}
expect:
  rise: P*a*L^2/(9*sqrt(3)*E*I)
  usage: 250*P*a*(L + a)/(3*E*I)
