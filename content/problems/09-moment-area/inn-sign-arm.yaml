title: The arm of an inn sign
unit: 9
difficulty: first-steps
method: moment-area
statement: >
  An inn sign hangs from a steel arm of length $L$ by two chains, one at the middle of the arm and
  one at its tip. Each chain pulls down with a force $P$.
given: {L: 1.2 m, P: 150 N, E: 200 GPa, I: 1e5 mm^4}
vary:
  L: {from: 1 m, to: 1.6 m, step: 0.2 m}
  P: {from: 100 N, to: 200 N, step: 25 N}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L/2, value: P}, {type: point, at: L, value: P}]
find:
  tip_slope: {quantity: slope, at: L}
  tip: {quantity: deflection, at: L}
expect:
  tip_slope: -5*P*L^2/(8*E*I)
  tip: -7*P*L^3/(16*E*I)
