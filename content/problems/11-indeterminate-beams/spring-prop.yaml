title: A cantilever propped by a spring
unit: 11
difficulty: standard
statement: >
  A uniformly loaded cantilever rests at its tip on a spring of stiffness $k$. The spring is just
  touching before the load is applied.
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: spring, at: L, k: k}]
  loads: [{type: distributed, value: w}]
find:
  prop: {quantity: reaction, at: L}
expect: {prop: 3*w*k*L^4/(8*(k*L^3+3*E*I))}
