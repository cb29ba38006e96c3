title: Overhang, uniform load beyond the support
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, from: L, to: L + a, value: w}]
find:
  tip_deflection: {quantity: deflection, at: L + a}
  tip_slope: {quantity: slope, at: L + a}
  slope_at_A: {quantity: slope, at: 0}
  slope_at_B: {quantity: slope, at: L}
