title: A rack arm whose joint gives
unit: 10
difficulty: exam
method: energy
statement: >
  An arm of a timber rack has length $L$, and carries a uniform load $w$. Its bolted joint is not
  rigid: it turns through one radian for each $k$ of moment.
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: rotational-spring, at: 0, k: k}]
  loads: [{type: distributed, value: w}]
find:
  tip: {quantity: deflection, at: L}
  tip_slope: {quantity: slope, at: L}
expect:
  tip: -w*L^4/(8*E*I) - w*L^3/(2*k)
  tip_slope: -w*L^3/(6*E*I) - w*L^2/(2*k)
