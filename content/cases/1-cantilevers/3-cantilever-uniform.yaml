title: Cantilever, uniform load
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
