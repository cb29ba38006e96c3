title: Will the plaster crack?
unit: 13
difficulty: first-steps
statement: >
  A bedroom floor joist spans $L$, and carries a live load $w$ per unit length. The plaster
  ceiling below is safe if the joist deflects no more than span/360. Neglect the dead load.
given: {L: 14 ft, w: 40 lb/ft, E: 1600 ksi, I: 98.9 in^4}
vary:
  L: {from: 12 ft, to: 17 ft, step: 0.5 ft}
  w: {from: 40 lb/ft, to: 60 lb/ft, step: 5 lb/ft}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}]
find:
  sag: {quantity: deflection, at: L/2}
  usage: {quantity: serviceability}
expect:
  sag: -5*w*L^4/(384*E*I)
  usage: 5*w*L^4/(384*E*I)/(L/360)
