title: Rolling a strip into a circle
unit: 15
difficulty: first-steps
statement: >
  A strip of spring steel, of length $L$, is clamped at one end. An anticlockwise couple of
  $2\pi EI/L$ is applied to the other. The strip stays elastic, however far it bends.
beam:
  length: L
  theory: large
  supports: [{type: fixed, at: 0}]
  loads: [{type: couple, at: L, value: 2*pi*E*I/L}]
tolerance: 1.0e-6
find:
  tip_angle: {quantity: slope, at: L}
  halfway: {quantity: deflection, at: L/2}
  pull_in: {quantity: shortening, at: L}
expect:
  tip_angle: 2*pi
  halfway: L/pi
  pull_in: L
