title: A beam over folding doors
unit: 13
difficulty: standard
statement: >
  A beam spans $L$ over glass doors, which jam if it drops more than 5 mm after they are hung. Its
  dead load $g$ is in place by then. The live load is $P$ at each third point. The total
  deflection is limited to span/240.
given: {L: 4.8 m, g: 5 kN/m, P: 14 kN, E: 210 GPa, I: 4.4e7 mm^4}
vary:
  L: {from: 4.2 m, to: 5.4 m, step: 0.3 m}
  g: {from: 3 kN/m, to: 6 kN/m, step: 0.5 kN/m}
  P: {from: 10 kN, to: 18 kN, step: 1 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads:
    - {type: distributed, value: g, case: dead}
    - {type: point, at: L/3, value: P}
    - {type: point, at: 2*L/3, value: P}
find:
  usage: {quantity: serviceability, live: 5 mm}
  least: {quantity: least-I, live: 5 mm}
tolerance: 1.0e-5
expect:
  usage: 1.18949
  least: 5.23378e7 mm^4
