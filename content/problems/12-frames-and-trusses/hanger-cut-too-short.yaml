title: A hanger rod that was cut too short
unit: 12
difficulty: exam
statement: >
  Three rods of rigidity $EA$ are to meet at one pin, $4a$ below a ceiling. The outer two are
  fixed $3a$ to either side. The middle one was cut too short by $e$, and the fitter stretches it
  to get the pin in. No load hangs there yet.
frame:
  nodes: {B: [-3*a, 4*a], C: [0, 4*a], D: [3*a, 4*a], F: [0, 0]}
  members:
    - {from: B, to: F, type: bar, EA: E*A}
    - {from: C, to: F, type: bar, EA: E*A}
    - {from: D, to: F, type: bar, EA: E*A}
  supports: [{type: pin, node: B}, {type: pin, node: C}, {type: pin, node: D}]
  loads: [{type: misfit, member: [C, F], value: -e}]
find:
  middle_rod: {quantity: axial-force, member: [C, F]}
  outer_rod: {quantity: axial-force, member: [B, F]}
  pin: {quantity: displacement-y, node: F}
expect:
  middle_rod: 32*E*A*e/(253*a)
  outer_rod: -20*E*A*e/(253*a)
  pin: 125*e/253
