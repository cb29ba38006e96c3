title: The cantilever as a spring
unit: 5
difficulty: standard
method: integration
statement: >
  A leaf spring of length $L$ is clamped at its right end, and is pushed up by a force $P$ at its
  free end. Its stiffness is that force divided by the movement of the tip.
beam:
  length: L
  supports: [{type: fixed, at: L}]
  loads: [{type: point, at: 0, value: P, direction: up}]
find:
  curve: {quantity: deflection}
  k: {quantity: stiffness}
expect:
  curve: P*x^3/(6*E*I) - P*L^2*x/(2*E*I) + P*L^3/(3*E*I)
  k: 3*E*I/L^3
