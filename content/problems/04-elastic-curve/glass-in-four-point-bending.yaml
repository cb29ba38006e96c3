title: A glass strip in four-point bending
unit: 4
difficulty: standard
statement: >
  A test rig supports a strip of glass, $b$ wide and $h$ thick, over a span $L$. It presses down
  with a force $P$ at a distance $a$ from each support.
given: {L: 300 mm, a: 75 mm, P: 120 N, b: 40 mm, h: 5 mm, E: 70 GPa}
vary:
  L: {from: 260 mm, to: 340 mm, step: 20 mm}
  a: {from: 60 mm, to: 100 mm, step: 5 mm}
  P: {from: 80 N, to: 160 N, step: 10 N}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}, {type: point, at: L - a, value: P}]
section:
  parts: [{shape: rectangle, width: b, height: h}]
find:
  radius: {quantity: radius-of-curvature}
  stress: {quantity: max-tension}
  middle: {quantity: deflection, at: L/2}
expect:
  radius: E*b*h^3/(12*P*a)
  stress: 6*P*a/(b*h^2)
  middle: -P*a*(3*L^2 - 4*a^2)/(2*E*b*h^3)
