title: Cantilever, uniform load next to the wall
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, from: 0, to: a, value: w}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
