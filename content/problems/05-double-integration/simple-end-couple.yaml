title: Simply supported beam, couple at one end
unit: 5
difficulty: standard
method: integration
statement: >
  A simply supported beam of span $L$ is turned at its right end by an anticlockwise couple $M_0$.
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: couple, at: L, value: M0, direction: ccw}]
find:
  curve: {quantity: deflection}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
  greatest: {quantity: max-deflection}
  where: {quantity: max-deflection-position}
expect:
  curve: -M0*L*x*(1-x^2/L^2)/(6*E*I)
  left_slope: -M0*L/(6*E*I)
  right_slope: M0*L/(3*E*I)
  greatest: -M0*L^2/(9*sqrt(3)*E*I)
  where: L/sqrt(3)
