title: An unequal angle as a lintel
unit: 3
difficulty: exam
statement: >
  A steel angle carries brickwork over a doorway, with its long leg upright. The sagging moment
  $M$ acts about the horizontal axis, and nothing holds the angle sideways. Treat its corners as
  square.
given: {M: 4 kN*m}
vary:
  M: {from: 2.5 kN*m, to: 6 kN*m, step: 0.5 kN*m}
section:
  parts: [{shape: angle, width: 90 mm, height: 150 mm, thickness: 10 mm}]
  Mz: M
find:
  product: {quantity: Iyz}
  least: {quantity: I-min}
  axis: {quantity: neutral-axis-angle}
  compression: {quantity: max-compression}
tolerance: 1.0e-5
expect:
  product: -1.64348e6 mm^4
  least: 893127 mm^4
  axis: -0.832443
  compression: -98.2046 MPa
