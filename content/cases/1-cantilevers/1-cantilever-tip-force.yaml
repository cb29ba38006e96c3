title: Cantilever, force at the tip
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
