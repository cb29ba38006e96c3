title: A rib of a sluice gate
unit: 1
difficulty: standard
statement: >
  A vertical rib of a sluice gate is simply supported at the water’s surface and at the sill, a
  depth $L$ below. It is drawn lying down, with the surface on the left. The water’s load grows
  evenly from nothing to $w$.
given: {L: 3 m, w: 18 kN/m}
vary:
  L: {from: 2 m, to: 4 m, step: 0.25 m}
  w: {from: 12 kN/m, to: 24 kN/m, step: 2 kN/m}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: [0, w]}]
find:
  shear: {quantity: shear}
  where: {quantity: max-moment-position}
  greatest: {quantity: max-moment}
expect:
  shear: w*L/6 - w*x^2/(2*L)
  where: L/sqrt(3)
  greatest: w*L^2/(9*sqrt(3))
