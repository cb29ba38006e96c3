title: Both ends built in, loaded through an offset arm
unit: 7
difficulty: exam
method: load-equation
statement: >
  A beam is built in at both ends. A load $W$ hangs from a rigid arm of length $L/3$, which is
  welded on a third of the way along. The arm passes on a force $W$ and a clockwise couple $WL/3$.
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: fixed, at: L}]
  loads: [{type: point, at: L/3, value: W}, {type: couple, at: L/3, value: W*L/3, direction: cw}]
find:
  curve: {quantity: deflection}
  at_arm: {quantity: deflection, at: L/3}
expect:
  curve: W/(27*E*I)*(9/2*L*mac(x-L/3, 2) - 9/2*mac(x-L/3, 3) + 4/3*x^3 - 2*L*x^2)
  at_arm: -14*W*L^3/(2187*E*I)
