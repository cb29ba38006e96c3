title: A propped cantilever, warm below, whose prop sinks
unit: 11
difficulty: exam
statement: >
  A propped cantilever of depth $h$ carries no load. Its underside becomes warmer than its top by
  $T$, and its prop sinks by $d$. The coefficient of expansion is $\alpha$.
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: roller, at: L, settlement: d}]
  loads: [{type: thermal, alpha: alpha, depth: h, difference: T}]
find:
  prop: {quantity: reaction, at: L}
expect: {prop: -3*E*I*d/L^3 - 3*E*I*alpha*T/(2*h*L)}
