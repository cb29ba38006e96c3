title: Both ends fixed, force at any point
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: fixed, at: L}]
  loads: [{type: point, at: a, value: P}]
find:
  left_moment: {quantity: moment, at: 0}
  right_moment: {quantity: moment, at: L}
  under_the_load: {quantity: deflection, at: a}
