title: Cantilever, load falling to zero at the tip
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: [w, 0]}]
find:
  curve: {quantity: deflection}
  tip_deflection: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
