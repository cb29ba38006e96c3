title: Simple span, two equal forces
assume: [0 < a < L/2]
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}, {type: point, at: L - a, value: P}]
find:
  midspan_deflection: {quantity: deflection, at: L/2}
  under_a_load: {quantity: deflection, at: a}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
