title: Propped cantilever, uniform load
unit: 11
difficulty: first-steps
statement: >
  A beam of length $L$ is built in at its left end and propped at its right. It carries a uniform
  load $w$.
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}]
find:
  prop: {quantity: reaction, at: L}
  wall_moment: {quantity: reaction-moment, at: 0}
  middle: {quantity: deflection, at: L/2}
expect: {prop: 3*w*L/8, wall_moment: w*L^2/8, middle: -w*L^4/(192*E*I)}
