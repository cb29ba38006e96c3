title: Cantilever with a force and a couple at the tip
unit: 8
difficulty: first-steps
method: superposition
statement: >
  A bracket of length $L$ carries both a downward force $P$ and a clockwise couple $M$ at its tip.
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P}, {type: couple, at: L, value: M, direction: cw}]
find:
  moment: {quantity: moment}
  curve: {quantity: deflection}
  tip: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
expect:
  moment: -P*(L-x) - M
  curve: -(P*x^2*(3*L-x)/6 + M*x^2/2)/(E*I)
  tip: -P*L^3/(3*E*I) - M*L^2/(2*E*I)
  tip_slope: -P*L^2/(2*E*I) - M*L/(E*I)
