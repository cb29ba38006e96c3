title: A strip of film droops under its own weight
unit: 15
difficulty: standard
statement: >
  To test its stiffness, a strip of plastic film is clamped level, with a length $L$ standing
  free. It weighs $w$ per unit length.
given: {L: 150 mm, w: 0.035 N/m, E: 4 GPa, I: 0.0075 mm^4}
vary:
  L: {from: 120 mm, to: 180 mm, step: 10 mm}
beam:
  length: L
  theory: large
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w}]
find:
  drop: {quantity: deflection, at: L}
  tip_angle: {quantity: slope, at: L}
tolerance: 1.0e-5
expect:
  drop: -63.0397 mm
  tip_angle: -0.581276
