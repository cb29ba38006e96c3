title: A girder with cover plates
unit: 9
difficulty: standard
method: moment-area
statement: >
  A girder of span $L$ carries a column load $P$ at midspan. Plates welded to its flanges double
  the second moment of area over the middle half, from $I$ to $2I$.
given: {L: 32 ft, P: 40 kip, E: 29000 ksi, I: 1330 in^4}
vary:
  L: {from: 24 ft, to: 36 ft, step: 4 ft}
  P: {from: 30 kip, to: 50 kip, step: 5 kip}
beam:
  length: L
  EI:
    - {from: 0, to: L/4, value: E*I}
    - {from: L/4, to: 3*L/4, value: 2*E*I}
    - {from: 3*L/4, to: L, value: E*I}
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}]
find:
  left_slope: {quantity: slope, at: 0}
  middle: {quantity: deflection, at: L/2}
expect:
  left_slope: -5*P*L^2/(128*E*I)
  middle: -3*P*L^3/(256*E*I)
