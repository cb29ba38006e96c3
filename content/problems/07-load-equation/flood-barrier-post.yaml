title: A post of a flood barrier
unit: 7
difficulty: first-steps
method: load-equation
statement: >
  A post of height $L$ is built into the ground, and holds back water that is level with its top.
  It is drawn lying down, with its base on the left. The load falls evenly from $w$ at the base to
  nothing at the top.
given: {L: 1.8 m, w: 35 kN/m, E: 70 GPa, I: 2.4e7 mm^4}
vary:
  L: {from: 1.2 m, to: 2 m, step: 0.2 m}
  w: {from: 25 kN/m, to: 40 kN/m, step: 5 kN/m}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: [w, 0]}]
find:
  shear: {quantity: shear}
  moment: {quantity: moment}
  top: {quantity: deflection, at: L}
expect:
  shear: w*(L - x)^2/(2*L)
  moment: -w*(L - x)^3/(6*L)
  top: -w*L^4/(30*E*I)
