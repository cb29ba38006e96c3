title: A winch on a pedestal
unit: 1
difficulty: standard
statement: >
  A deck beam of span $L$ carries a winch at $a$ from its left end. The winch weighs $P$, and the
  pull of its rope, high above the beam, applies a clockwise couple $M_0$. The pull along the beam
  does not bend it.
given: {L: 5 m, a: 2 m, P: 12 kN, M0: 8 kN*m}
vary:
  L: {from: 4.5 m, to: 6 m, step: 0.5 m}
  a: {from: 1.5 m, to: 2 m, step: 0.25 m}
  P: {from: 10 kN, to: 16 kN, step: 1 kN}
  M0: {from: 5 kN*m, to: 10 kN*m, step: 1 kN*m}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}, {type: couple, at: a, value: M0, direction: cw}]
find:
  left_reaction: {quantity: reaction, at: 0}
  before: {quantity: moment, at: a, side: left}
  after: {quantity: moment, at: a, side: right}
expect:
  left_reaction: (P*(L - a) - M0)/L
  before: a*(P*(L - a) - M0)/L
  after: a*(P*(L - a) - M0)/L + M0
