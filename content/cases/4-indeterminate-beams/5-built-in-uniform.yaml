title: Both ends fixed, uniform load
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: fixed, at: L}]
  loads: [{type: distributed, value: w}]
find:
  curve: {quantity: deflection}
  moment_at_the_wall: {quantity: moment, at: 0}
  midspan_moment: {quantity: moment, at: L/2}
  midspan_deflection: {quantity: deflection, at: L/2}
