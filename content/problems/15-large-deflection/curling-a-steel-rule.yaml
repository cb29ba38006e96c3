title: Curling a steel rule
unit: 15
difficulty: first-steps
statement: >
  A steel rule is clamped in a vice, with a length $L$ standing free. Your fingers apply a pure
  couple $M$ to its end, and curl it upward.
given: {L: 300 mm, M: 0.2 N*m, E: 200 GPa, I: 0.25 mm^4}
vary:
  L: {from: 250 mm, to: 300 mm, step: 10 mm}
  M: {from: 0.12 N*m, to: 0.24 N*m, step: 0.02 N*m}
beam:
  length: L
  theory: large
  supports: [{type: fixed, at: 0}]
  loads: [{type: couple, at: L, value: M}]
find:
  tip_angle: {quantity: slope, at: L}
  rise: {quantity: deflection, at: L}
  pull_in: {quantity: shortening, at: L}
tolerance: 1.0e-5
expect:
  tip_angle: 1.2
  rise: 159.411 mm
  pull_in: 66.9902 mm
