title: Where to sling a concrete pile
unit: 1
difficulty: exam
statement: >
  A precast pile of length $L$ and weight $w$ per unit length is lifted level by two vertical
  slings, each at $a$ from an end. It is least likely to crack when it sags at the middle as hard
  as it hogs at the slings.
assume: [0 < a < L/2]
beam:
  length: L
  supports: [{type: pin, at: a}, {type: roller, at: L - a}]
  loads: [{type: distributed, value: w}]
find:
  at_sling: {quantity: moment, at: a}
  at_middle: {quantity: moment, at: L/2}
  best: {quantity: unknown, symbol: a, where: {quantity: moment, at: L/2, equals: w*a^2/2}}
expect:
  at_sling: -w*a^2/2
  at_middle: w*L*(L - 4*a)/8
  best: (sqrt(2) - 1)*L/2
