title: Pallets on part of a span
unit: 6
difficulty: standard
method: macaulay
statement: >
  A beam under a loading dock spans $L$. Pallets load it with $w$ per unit length, from $x = a$ to
  $x = b$ only.
given: {L: 20 ft, a: 4 ft, b: 14 ft, w: 1.5 kip/ft, E: 29000 ksi, I: 245 in^4}
vary:
  L: {from: 18 ft, to: 22 ft, step: 2 ft}
  a: {from: 3 ft, to: 6 ft, step: 1 ft}
  b: {from: 12 ft, to: 15 ft, step: 1 ft}
  w: {from: 1 kip/ft, to: 2 kip/ft, step: 0.25 kip/ft}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, from: a, to: b, value: w}]
find:
  left_reaction: {quantity: reaction, at: 0}
  moment: {quantity: moment}
  left_slope: {quantity: slope, at: 0}
expect:
  left_reaction: w*(b - a)*(2*L - a - b)/(2*L)
  moment: w*(b - a)*(2*L - a - b)*x/(2*L) - w*mac(x - a, 2)/2 + w*mac(x - b, 2)/2
  left_slope: w*((L - a)^4 - (L - b)^4 - 2*L^2*(b - a)*(2*L - a - b))/(24*L*E*I)
