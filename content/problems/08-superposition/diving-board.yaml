title: A diving board
unit: 8
difficulty: standard
method: superposition
statement: >
  A diving board is bolted down at its heel, and rests on a fulcrum at a distance $a$ from it. A
  diver of weight $P$ stands still at the tip, a further $b$ along.
given: {a: 1.2 m, b: 1.8 m, P: 700 N, E: 35 GPa, I: 9e5 mm^4}
vary:
  a: {from: 1 m, to: 1.4 m, step: 0.1 m}
  b: {from: 1.5 m, to: 1.9 m, step: 0.1 m}
  P: {from: 500 N, to: 850 N, step: 50 N}
beam:
  length: a + b
  supports: [{type: pin, at: 0}, {type: roller, at: a}]
  loads: [{type: point, at: a + b, value: P}]
find:
  bolt: {quantity: reaction, at: 0}
  fulcrum_slope: {quantity: slope, at: a}
  tip: {quantity: deflection, at: a + b}
expect:
  bolt: -P*b/a
  fulcrum_slope: -P*a*b/(3*E*I)
  tip: -P*b^2*(a + b)/(3*E*I)
