title: Which span fails first?
unit: 14
difficulty: exam
statement: >
  A plant-room beam is continuous over spans of $a$, $b$ and $a$, with one plastic moment $M_p$
  throughout. A chiller puts $P$ on the middle of the first span, and a tank puts $Q$ on the
  middle of the second. The beam has failed as soon as any part of it is a mechanism.
given: {a: 5 m, b: 7 m, P: 110 kN, Q: 95 kN, M_p: 170 kN*m}
vary:
  a: {from: 4 m, to: 6 m, step: 0.5 m}
  b: {from: 6.5 m, to: 8 m, step: 0.5 m}
  P: {from: 90 kN, to: 130 kN, step: 10 kN}
  Q: {from: 75 kN, to: 115 kN, step: 10 kN}
beam:
  length: 2*a + b
  Mp: M_p
  supports:
    - {type: pin, at: 0}
    - {type: roller, at: a}
    - {type: roller, at: a + b}
    - {type: roller, at: 2*a + b}
  loads: [{type: point, at: a/2, value: P}, {type: point, at: a + b/2, value: Q}]
find:
  factor: {quantity: collapse-factor}
tolerance: 1.0e-5
expect:
  factor: 1.85455
