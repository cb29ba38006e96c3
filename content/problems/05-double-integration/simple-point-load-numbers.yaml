title: Timber joist, central load
unit: 5
difficulty: first-steps
statement: >
  A timber joist spans $L$ between two walls, which give it simple support. A water tank puts a
  load $W$ on its middle.
given: {L: 3.70 m, W: 1.8 kN, E: 11 GN/m^2, I: 3.33e7 mm^4}
vary:
  L: {from: 3 m, to: 4.5 m, step: 0.1 m}
  W: {from: 1.2 kN, to: 2.4 kN, step: 0.2 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: W}]
find:
  greatest: {quantity: max-deflection}
  left_slope: {quantity: slope, at: 0}
expect:   # -5.19 mm and -0.00420 rad
  greatest: -W*L^3/(48*E*I)
  left_slope: -W*L^2/(16*E*I)
