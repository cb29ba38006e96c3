title: Simply supported beam, uniform load
unit: 5
difficulty: first-steps
statement: >
  A floor beam spans $L$ between a pin and a roller, and carries a uniform load $w$ per unit
  length.
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}]
find:
  moment: {quantity: moment}
  curve: {quantity: deflection}
  left_slope: {quantity: slope, at: 0}
  greatest: {quantity: max-deflection}
expect:
  moment: w*x*(L-x)/2
  curve: -w*x*(L^3-2*L*x^2+x^3)/(24*E*I)
  left_slope: -w*L^3/(24*E*I)
  greatest: -5*w*L^4/(384*E*I)
