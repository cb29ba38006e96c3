title: One leaf of a flexure stage
unit: 4
difficulty: standard
statement: >
  A microscope stage rides on spring leaves of length $L$. Each is clamped to the base at one end.
  The stage holds the other end square while it pushes it sideways with a force $P$.
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: guided, at: L}]
  loads: [{type: point, at: L, value: P}]
find:
  contraflexure: {quantity: inflection-point}
  curve: {quantity: deflection}
  k: {quantity: stiffness}
expect:
  contraflexure: L/2
  curve: -P*x^2*(3*L - 2*x)/(12*E*I)
  k: 12*E*I/L^3
