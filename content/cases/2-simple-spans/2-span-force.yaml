title: Simple span, force at any point
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}]
find:
  curve: {quantity: deflection}
  under_the_load: {quantity: deflection, at: a}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
