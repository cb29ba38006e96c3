title: A sleeved flagpole in the wind
unit: 5
difficulty: exam
method: integration
statement: >
  A flagpole of height $L$ is drawn lying down, with its base on the left. A sleeve doubles the
  rigidity of its lower half, from $EI$ to $2EI$. The wind gives it a uniform load $w$.
beam:
  length: L
  EI: [{from: 0, to: L/2, value: 2*E*I}, {from: L/2, to: L, value: E*I}]
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, value: w}]
find:
  joint: {quantity: deflection, at: L/2}
  top_slope: {quantity: slope, at: L}
  top: {quantity: deflection, at: L}
expect:
  joint: -17*w*L^4/(768*E*I)
  top_slope: -3*w*L^3/(32*E*I)
  top: -17*w*L^4/(256*E*I)
