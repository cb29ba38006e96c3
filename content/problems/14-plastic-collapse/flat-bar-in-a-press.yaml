title: A flat bar in a press
unit: 14
difficulty: first-steps
statement: >
  A mild steel bar, $b$ wide and $h$ deep, lies across two blocks that are $L$ apart. A press
  pushes on its middle with a force $P$. The steel yields at $f_y$.
given: {L: 500 mm, b: 50 mm, h: 20 mm, P: 5 kN, f_y: 250 MPa, E: 200 GPa}
vary:
  L: {from: 400 mm, to: 600 mm, step: 50 mm}
  b: {from: 40 mm, to: 60 mm, step: 5 mm}
  P: {from: 3 kN, to: 6 kN, step: 0.5 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}]
section:
  parts: [{shape: rectangle, width: b, height: h}]
  yield: f_y
find:
  modulus: {quantity: plastic-modulus}
  factor: {quantity: collapse-factor}
expect:
  modulus: b*h^2/4
  factor: f_y*b*h^2/(P*L)
