title: What a balcony asks of its wall
unit: 1
difficulty: first-steps
statement: >
  A balcony beam projects $L$ from a wall. The deck gives it a uniform load $w$, and the parapet a
  load $P$ at its tip.
given: {L: 6 ft, w: 320 lb/ft, P: 450 lb}
vary:
  L: {from: 4 ft, to: 8 ft, step: 0.5 ft}
  w: {from: 240 lb/ft, to: 400 lb/ft, step: 20 lb/ft}
  P: {from: 300 lb, to: 600 lb, step: 50 lb}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w}, {type: point, at: L, value: P}]
find:
  wall_force: {quantity: reaction, at: 0}
  wall_moment: {quantity: reaction-moment, at: 0}
  halfway: {quantity: moment, at: L/2}
expect:
  wall_force: w*L + P
  wall_moment: w*L^2/2 + P*L
  halfway: -w*L^2/8 - P*L/2
