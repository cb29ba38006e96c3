title: Cantilever, force at any point
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: a, value: P}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
