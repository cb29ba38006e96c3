title: Cantilever, couple at the tip
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: couple, at: L, value: M0, direction: cw}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
