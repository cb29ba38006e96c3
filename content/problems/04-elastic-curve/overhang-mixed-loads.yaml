title: A floor beam with a loaded overhang
unit: 4
difficulty: standard
statement: >
  A steel beam spans 6 m and runs on for 2 m past its right support. The floor loads the span
  uniformly, and a wall stands on the end of the overhang. Does the end go up or down?
given: {E: 200 GPa, I: 80e6 mm^4}
beam:
  length: 8 m
  supports: [{type: pin, at: 0}, {type: roller, at: 6 m}]
  loads: [{type: distributed, to: 6 m, value: 4 kN/m}, {type: point, at: 8 m, value: 5 kN}]
find:
  right_reaction: {quantity: reaction, at: 6 m}
  greatest_moment: {quantity: max-moment}
  contraflexure: {quantity: inflection-point}
  tip: {quantity: deflection, at: 8 m}
expect:
  right_reaction: 56/3 kN
  greatest_moment: 961/72 kN*m
  contraflexure: 31/6 m
  tip: 7/6 mm
