title: A lance bent by its own jet
unit: 15
difficulty: exam
statement: >
  A slender spray lance of length $L$ is clamped level. Its nozzle points square to the lance, so
  the jet’s thrust $P$ starts out downward, and turns with the tip as the lance bends. Neglect its
  weight and the flow inside it.
given: {L: 1.5 m, P: 20 N, E: 40 GPa, I: 500 mm^4}
vary:
  L: {from: 1.2 m, to: 1.6 m, step: 0.1 m}
  P: {from: 12 N, to: 24 N, step: 2 N}
beam:
  length: L
  theory: large
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P, follower: true}]
find:
  tip_angle: {quantity: slope, at: L}
  drop: {quantity: deflection, at: L}
  clamp: {quantity: moment, at: 0}
tolerance: 1.0e-5
expect:
  tip_angle: -1.08033
  drop: -0.932657 m
  clamp: -26.5648 N*m
