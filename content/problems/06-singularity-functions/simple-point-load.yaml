title: Simply supported beam, one load
unit: 6
difficulty: first-steps
statement: >
  A beam spans $L$ between a pin and a roller. A load $W$ stands at a distance $a$ from the left
  end.
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: W}]
find:
  curve: {quantity: deflection}
  left_reaction: {quantity: reaction, at: 0}
  under_load: {quantity: deflection, at: a}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
expect:
  curve: -W/(6*E*I)*((L-a)*x/L*(L^2-(L-a)^2-x^2) + mac(x-a, 3))
  left_reaction: W*(L-a)/L
  under_load: -W*a^2*(L-a)^2/(3*E*I*L)
  left_slope: -W*a*(L-a)*(2*L-a)/(6*L*E*I)
  right_slope: W*a*(L-a)*(L+a)/(6*L*E*I)
