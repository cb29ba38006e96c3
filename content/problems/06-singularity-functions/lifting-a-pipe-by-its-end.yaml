title: Lifting a long pipe by one end
unit: 6
difficulty: exam
method: macaulay
statement: >
  A long pipe of weight $w$ per unit length lies on a hard, level yard. A crane pulls one end
  straight up with a force $P$, which is far too little to lift it all.
assume: [4*P < w*L]
beam:
  length: L
  supports: [{type: table}]
  loads: [{type: distributed, value: w}, {type: point, at: L, value: P, direction: up}]
find:
  lifted: {quantity: lift-off-length}
  height: {quantity: deflection, at: L}
expect:
  lifted: 2*P/w
  height: 2*P^4/(3*w^3*E*I)
