title: Simple span, force at the middle
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}]
find:
  curve: {quantity: deflection}
  midspan_deflection: {quantity: deflection, at: L/2}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
