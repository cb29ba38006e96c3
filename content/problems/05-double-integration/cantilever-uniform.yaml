title: Cantilever, uniform load
unit: 5
difficulty: first-steps
method: integration
statement: >
  A canopy beam of length $L$ is built into a wall at its left end. Its own weight and the roof
  give it a uniform load $w$ per unit length.
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w}]
find:
  wall_moment: {quantity: reaction-moment, at: 0}
  curve: {quantity: deflection}
  tip: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
expect:
  wall_moment: w*L^2/2
  curve: -w*x^2*(x^2+6*L^2-4*L*x)/(24*E*I)
  tip: -w*L^4/(8*E*I)
  tip_slope: -w*L^3/(6*E*I)
