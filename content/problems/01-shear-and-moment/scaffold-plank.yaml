title: A bricklayer on a scaffold plank
unit: 1
difficulty: first-steps
statement: >
  A plank rests on two trestles, a distance $L$ apart. A bricklayer of weight $P$ stands at $a$
  from the left one. Neglect the weight of the plank.
given: {L: 2.4 m, a: 0.9 m, P: 850 N}
vary:
  L: {from: 2 m, to: 3 m, step: 0.1 m}
  a: {from: 0.5 m, to: 0.9 m, step: 0.1 m}
  P: {from: 700 N, to: 1000 N, step: 50 N}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: a, value: P}]
find:
  left_reaction: {quantity: reaction, at: 0}
  shear: {quantity: shear, at: a, side: right}
  moment: {quantity: moment, at: a}
expect:
  left_reaction: P*(L - a)/L
  shear: -P*a/L
  moment: P*a*(L - a)/L
