title: Cantilever loaded over its outer part
unit: 6
difficulty: standard
method: macaulay
statement: >
  A balcony beam is bare for a length $a$ from the wall. Over the remaining length $b$ it carries
  a uniform load $w$.
beam:
  length: a + b
  supports: [{type: fixed, at: 0}]
  loads: [{type: distributed, from: a, to: a + b, value: w}]
find:
  moment: {quantity: moment}
  tip: {quantity: deflection, at: a + b}
expect:
  moment: w*b*x - w*b*(a+b/2) - w*mac(x-a, 2)/2
  tip: -w*b*(8*a^3+18*a^2*b+12*a*b^2+3*b^3)/(24*E*I)
