title: A roof plank on a frosty night
unit: 4
difficulty: first-steps
statement: >
  A concrete roof plank of depth $h$ rests on two walls, $L$ apart. On a frosty night its
  underside is warmer than its top by $T$. The coefficient of expansion is $\alpha$. Consider the
  heat alone, and sketch the shape before you calculate.
given: {L: 6 m, h: 200 mm, T: 18 K, alpha: 1e-5 /K}
vary:
  L: {from: 4.5 m, to: 7.5 m, step: 0.5 m}
  h: {from: 150 mm, to: 250 mm, step: 25 mm}
  T: {from: 10 K, to: 24 K, step: 2 K}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: thermal, alpha: alpha, depth: h, difference: T}]
find:
  curve: {quantity: deflection}
  middle: {quantity: deflection, at: L/2}
expect:
  curve: -alpha*T*x*(L - x)/(2*h)
  middle: -alpha*T*L^2/(8*h)
