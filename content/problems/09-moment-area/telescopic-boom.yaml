title: A telescopic boom at full reach
unit: 9
difficulty: exam
method: moment-area
statement: >
  The boom of a lorry crane is level and fully out. Its three lengths are each $a$ long, with
  second moments $4I$, $2I$ and $I$ from the root. It holds a load $P$ at its tip. Neglect the
  overlaps and its own weight.
given: {a: 2 m, P: 8 kN, E: 210 GPa, I: 1.1e7 mm^4}
vary:
  a: {from: 1.6 m, to: 2.4 m, step: 0.2 m}
  P: {from: 5 kN, to: 10 kN, step: 1 kN}
beam:
  length: 3*a
  EI:
    - {from: 0, to: a, value: 4*E*I}
    - {from: a, to: 2*a, value: 2*E*I}
    - {from: 2*a, to: 3*a, value: E*I}
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: 3*a, value: P}]
find:
  tip_slope: {quantity: slope, at: 3*a}
  tip: {quantity: deflection, at: 3*a}
expect:
  tip_slope: -15*P*a^2/(8*E*I)
  tip: -37*P*a^3/(12*E*I)
