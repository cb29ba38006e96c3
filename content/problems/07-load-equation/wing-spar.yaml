title: The spar of a light aircraft’s wing
unit: 7
difficulty: exam
method: load-equation
statement: >
  A wing spar of length $L$ is built into the fuselage. In a steep turn its net lift is
  $w(1 - x^2/L^2)$ per unit length, upward. Take the spar to be uniform.
given: {L: 5.2 m, w: 2.4 kN/m, E: 72 GPa, I: 1.2e7 mm^4}
vary:
  L: {from: 4.4 m, to: 5.6 m, step: 0.2 m}
  w: {from: 2 kN/m, to: 3.2 kN/m, step: 0.2 kN/m}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w*(1 - x^2/L^2), direction: up}]
find:
  root_moment: {quantity: moment, at: 0}
  tip_slope: {quantity: slope, at: L}
  tip: {quantity: deflection, at: L}
expect:
  root_moment: w*L^2/4
  tip_slope: w*L^3/(15*E*I)
  tip: 19*w*L^4/(360*E*I)
