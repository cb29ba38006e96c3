title: Simple span, couple at one end
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: couple, at: L, value: M0, direction: ccw}]
find:
  curve: {quantity: deflection}
  midspan_deflection: {quantity: deflection, at: L/2}
  greatest_deflection: {quantity: max-deflection}
  its_position: {quantity: max-deflection-position}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
