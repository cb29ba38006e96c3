title: A bridge whose pier sinks
unit: 11
difficulty: exam
statement: >
  A girder is continuous over two spans, each $L$, and carries a uniform load $w$. A flood scours
  the river bed, and the middle pier sinks by $d$.
given: {L: 50 ft, w: 2 kip/ft, d: 0.75 in, E: 29000 ksi, I: 7800 in^4}
vary:
  L: {from: 45 ft, to: 60 ft, step: 5 ft}
  w: {from: 1.6 kip/ft, to: 2.4 kip/ft, step: 0.2 kip/ft}
  d: {from: 0.5 in, to: 1 in, step: 0.25 in}
beam:
  length: 2*L
  supports: [{type: pin, at: 0}, {type: roller, at: L, settlement: d}, {type: roller, at: 2*L}]
  loads: [{type: distributed, value: w}]
find:
  pier: {quantity: reaction, at: L}
  over_pier: {quantity: moment, at: L}
expect:
  pier: 5*w*L/4 - 6*E*I*d/L^3
  over_pier: -w*L^2/8 + 3*E*I*d/L^2
