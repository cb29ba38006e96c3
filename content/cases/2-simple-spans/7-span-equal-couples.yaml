title: Simple span, equal and opposite end couples
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: couple, at: 0, value: M0, direction: cw}, {type: couple, at: L, value: M0, direction: ccw}]
find:
  curve: {quantity: deflection}
  midspan_deflection: {quantity: deflection, at: L/2}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
