title: Cantilever loaded short of the tip
unit: 6
difficulty: first-steps
method: macaulay
statement: >
  A cantilever of length $L$ carries a load $P$ at a distance $a$ from the wall. Beyond the load
  nothing bends the beam, but it still moves.
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: a, value: P}]
find:
  curve: {quantity: deflection}
  tip: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
expect:
  curve: -P*(mac(x-a, 3) - x^3 + 3*x^2*a)/(6*E*I)
  tip: -P*a^2*(3*L-a)/(6*E*I)
  tip_slope: -P*a^2/(2*E*I)
