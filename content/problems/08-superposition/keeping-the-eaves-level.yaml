title: Keeping the eaves level
unit: 8
difficulty: exam
method: superposition
statement: >
  A roof beam carries a uniform load $w$ on its span $L$, and runs on for $a$ to the eaves, where
  a fascia of weight $P$ hangs. The architect wants the eaves neither to rise nor to fall.
assume: [2*a < L]
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, to: L, value: w}, {type: point, at: L + a, value: P}]
find:
  eaves: {quantity: deflection, at: L + a}
  fascia: {quantity: unknown, symbol: P, where: {quantity: deflection, at: L + a, equals: 0}}
expect:
  eaves: w*L^3*a/(24*E*I) - P*a^2*(L + a)/(3*E*I)
  fascia: w*L^3/(8*a*(L + a))
