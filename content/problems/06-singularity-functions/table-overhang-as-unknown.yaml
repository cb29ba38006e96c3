title: The lifted length as an unknown span
unit: 6
difficulty: exam
method: macaulay
statement: >
  A uniformly loaded beam has a span $b$ and an overhang $a$. For one ratio of the two it is level
  at the pin, just as a rod on a table is where it lifts off.
beam:
  length: a + b
  supports: [{type: pin, at: 0}, {type: roller, at: b}]
  loads: [{type: distributed, value: w}]
find:
  edge_reaction: {quantity: reaction, at: b}
  span: {quantity: unknown, symbol: b, where: {quantity: slope, at: 0, equals: 0}}
expect: {edge_reaction: w*(a+b)^2/(2*b), span: sqrt(2)*a}
