title: A footbridge with a drop-in span
unit: 1
difficulty: exam
statement: >
  The main girder of a footbridge spans $L$, and runs on for $a$ past its pier. From a hinge at
  its tip, a second girder of length $b$ reaches the far bank. Both carry a uniform load $w$.
given: {L: 12 m, a: 2 m, b: 8 m, w: 9 kN/m}
vary:
  L: {from: 12 m, to: 15 m, step: 0.5 m}
  a: {from: 1.5 m, to: 2 m, step: 0.25 m}
  b: {from: 6 m, to: 9 m, step: 0.5 m}
  w: {from: 6 kN/m, to: 12 kN/m, step: 1 kN/m}
beam:
  length: L + a + b
  hinges: [L + a]
  supports: [{type: pin, at: 0}, {type: roller, at: L}, {type: roller, at: L + a + b}]
  loads: [{type: distributed, value: w}]
find:
  far_bank: {quantity: reaction, at: L + a + b}
  over_pier: {quantity: moment, at: L}
  near_bank: {quantity: reaction, at: 0}
  greatest: {quantity: max-moment}
expect:
  far_bank: w*b/2
  over_pier: -w*a*(a + b)/2
  near_bank: w*L/2 - w*a*(a + b)/(2*L)
  greatest: w*(L^2 - a*(a + b))^2/(8*L^2)
