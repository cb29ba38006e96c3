title: A shaft with an overhung pulley
unit: 9
difficulty: standard
method: moment-area
statement: >
  A shaft runs in two self-aligning bearings, $L$ apart. A gear midway between them presses down
  with $P$. A belt pulls down with $Q$ on a pulley, which stands $a$ outside the right bearing.
given: {L: 400 mm, a: 120 mm, P: 3 kN, Q: 2 kN, E: 207 GPa, I: 1.26e5 mm^4}
vary:
  L: {from: 360 mm, to: 440 mm, step: 20 mm}
  a: {from: 100 mm, to: 140 mm, step: 10 mm}
  P: {from: 2.5 kN, to: 3.5 kN, step: 0.25 kN}
  Q: {from: 1.8 kN, to: 2.4 kN, step: 0.2 kN}
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}, {type: point, at: L + a, value: Q}]
find:
  left_bearing: {quantity: slope, at: 0}
  pulley: {quantity: deflection, at: L + a}
expect:
  left_bearing: -P*L^2/(16*E*I) + Q*a*L/(6*E*I)
  pulley: P*L^2*a/(16*E*I) - Q*a^2*(L + a)/(3*E*I)
