title: Steel cantilever, origin at the free end
unit: 5
difficulty: first-steps
method: integration
statement: >
  A steel cantilever is built in at its **right** end, and carries a load $P$ at the free end.
  Measure $x$ from the free end: the constants of integration are then not zero.
given: {L: 5 m, P: 30 kN, E: 200 GPa, I: 84.8e6 mm^4}
vary:
  L: {from: 3 m, to: 5 m, step: 0.5 m}
  P: {from: 10 kN, to: 30 kN, step: 2 kN}
beam:
  length: L
  supports: [{type: fixed, at: L}]
  loads: [{type: point, at: 0, value: P}]
find:
  curve: {quantity: deflection}
  tip: {quantity: deflection, at: 0}
  tip_slope: {quantity: slope, at: 0}
expect:   # -73.7 mm and 0.0221 rad
  curve: P*(-x^3+3*L^2*x-2*L^3)/(6*E*I)
  tip: -P*L^3/(3*E*I)
  tip_slope: P*L^2/(2*E*I)
