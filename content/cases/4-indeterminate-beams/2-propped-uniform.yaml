title: Propped cantilever, uniform load
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}]
find:
  curve: {quantity: deflection}
  prop_reaction: {quantity: reaction, at: L}
  moment_at_the_wall: {quantity: moment, at: 0}
  midspan_deflection: {quantity: deflection, at: L/2}
  slope_at_the_prop: {quantity: slope, at: L}
