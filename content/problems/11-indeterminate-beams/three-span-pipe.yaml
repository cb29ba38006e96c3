title: A pipe over three equal spans
unit: 11
difficulty: standard
statement: >
  A water main runs unbroken over four saddles, $L$ apart. Full, it weighs $w$ per unit length.
given: {L: 9 m, w: 1.2 kN/m, E: 200 GPa, I: 7e7 mm^4}
vary:
  L: {from: 7 m, to: 11 m, step: 0.5 m}
  w: {from: 0.8 kN/m, to: 1.6 kN/m, step: 0.1 kN/m}
beam:
  length: 3*L
  supports:
    - {type: pin, at: 0}
    - {type: roller, at: L}
    - {type: roller, at: 2*L}
    - {type: roller, at: 3*L}
  loads: [{type: distributed, value: w}]
find:
  inner_saddle: {quantity: reaction, at: L}
  over_saddle: {quantity: moment, at: L}
  middle: {quantity: deflection, at: 3*L/2}
expect:
  inner_saddle: 11*w*L/10
  over_saddle: -w*L^2/10
  middle: -w*L^4/(1920*E*I)
