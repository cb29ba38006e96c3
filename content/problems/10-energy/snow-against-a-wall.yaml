title: Snow drifted on a canopy
unit: 10
difficulty: standard
method: energy
statement: >
  A canopy beam projects $L$ from a wall. Snow has drifted over the half nearer the wall, and
  gives it a load $w$ per unit length. No load acts at the tip.
given: {L: 10 ft, w: 400 lb/ft, E: 29000 ksi, I: 30.8 in^4}
vary:
  L: {from: 8 ft, to: 12 ft, step: 1 ft}
  w: {from: 300 lb/ft, to: 500 lb/ft, step: 50 lb/ft}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, to: L/2, value: w}]
find:
  tip: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
expect:
  tip: -7*w*L^4/(384*E*I)
  tip_slope: -w*L^3/(48*E*I)
