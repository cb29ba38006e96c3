title: Simple span, triangular load
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: [0, w]}]
find:
  curve: {quantity: deflection}
  greatest_deflection: {quantity: max-deflection}
  its_position: {quantity: max-deflection-position}
  left_slope: {quantity: slope, at: 0}
  right_slope: {quantity: slope, at: L}
