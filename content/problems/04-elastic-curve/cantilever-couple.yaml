title: Cantilever with a couple at the tip
unit: 4
difficulty: first-steps
statement: >
  A strip of length $L$ is clamped at its left end. A clockwise couple $m$ is applied at the free
  end, and nothing else acts on it.
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: couple, at: L, value: m, direction: cw}]
find:
  curve: {quantity: deflection}
  steepest: {quantity: max-slope}
  greatest: {quantity: max-deflection}
expect: {curve: -m*x^2/(2*E*I), steepest: -m*L/(E*I), greatest: -m*L^2/(2*E*I)}
