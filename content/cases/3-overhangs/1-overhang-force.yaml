title: Overhang, force at the tip
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L + a, value: P}]
find:
  tip_deflection: {quantity: deflection, at: L + a}
  tip_slope: {quantity: slope, at: L + a}
  slope_at_A: {quantity: slope, at: 0}
  slope_at_B: {quantity: slope, at: L}
