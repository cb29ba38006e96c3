title: The plastic moment of a welded girder
unit: 14
difficulty: first-steps
statement: >
  A girder is welded from three plates. It is $h$ deep overall, with flanges $b$ by $t$ and a web
  10 mm thick. The steel yields at $f_y$.
given: {b: 200 mm, h: 400 mm, t: 16 mm, f_y: 355 MPa}
vary:
  b: {from: 160 mm, to: 240 mm, step: 20 mm}
  h: {from: 360 mm, to: 500 mm, step: 20 mm}
  t: {from: 12 mm, to: 20 mm, step: 2 mm}
section:
  parts: [{shape: I, width: b, height: h, flange: t, web: 10 mm}]
  yield: f_y
find:
  modulus: {quantity: plastic-modulus}
  moment: {quantity: plastic-moment}
  shape: {quantity: shape-factor}
tolerance: 1.0e-5
expect:
  modulus: 1.56736e6 mm^3
  moment: 556.413 kN*m
  shape: 1.12924
