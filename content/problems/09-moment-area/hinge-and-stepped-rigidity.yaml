title: A stepped cantilever carrying a suspended span
unit: 9
difficulty: exam
method: moment-area
statement: >
  A cantilever of rigidity $2EI$ carries, through a hinge, one end of a lighter span of rigidity
  $EI$. A load $P$ stands in the middle of that span.
beam:
  length: 2*L
  EI: [{from: 0, to: L, value: 2*E*I}, {from: L, to: 2*L, value: E*I}]
  supports: [{type: fixed, at: 0}, {type: roller, at: 2*L}]
  hinges: [L]
  loads: [{type: point, at: 3*L/2, value: P}]
find:
  hinge: {quantity: deflection, at: L}
  slope_before: {quantity: slope, at: L, side: left}
  slope_after: {quantity: slope, at: L, side: right}
expect: {hinge: -P*L^3/(12*E*I), slope_before: -P*L^2/(8*E*I), slope_after: P*L^2/(48*E*I)}
