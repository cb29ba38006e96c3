title: A mower crosses a footbridge
unit: 8
difficulty: standard
method: superposition
statement: >
  A park footbridge spans $L$, and weighs $w$ per unit length. A ride-on mower of weight $P$ has
  stopped a quarter of the way across.
given: {L: 32 ft, w: 180 lb/ft, P: 1200 lb, E: 29000 ksi, I: 400 in^4}
vary:
  L: {from: 24 ft, to: 36 ft, step: 4 ft}
  w: {from: 140 lb/ft, to: 220 lb/ft, step: 20 lb/ft}
  P: {from: 800 lb, to: 1600 lb, step: 100 lb}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}, {type: point, at: L/4, value: P}]
find:
  middle: {quantity: deflection, at: L/2}
  left_slope: {quantity: slope, at: 0}
expect:
  middle: -5*w*L^4/(384*E*I) - 11*P*L^3/(768*E*I)
  left_slope: -w*L^3/(24*E*I) - 7*P*L^2/(128*E*I)
