title: A shelf on inset brackets
unit: 4
difficulty: exam
statement: >
  A shelf of length $L$ is full of books, which weigh $w$ per unit length. Its two brackets are
  each set in by $a$ from an end. Work out where it hogs, where it sags, and which way its ends
  move.
given: {L: 48 in, a: 8 in, w: 2 lb/in, E: 1300 ksi, I: 0.35 in^4}
vary:
  L: {from: 44 in, to: 56 in, step: 2 in}
  a: {from: 6 in, to: 8 in, step: 0.5 in}
  w: {from: 1.5 lb/in, to: 2.5 lb/in, step: 0.25 lb/in}
beam:
  length: L
  supports: [{type: pin, at: a}, {type: roller, at: L - a}]
  loads: [{type: distributed, value: w}]
find:
  contraflexure: {quantity: inflection-point}
  end: {quantity: deflection, at: 0}
  middle: {quantity: deflection, at: L/2}
expect:
  contraflexure: (L - sqrt(L^2 - 4*L*a))/2
  end: w*a*((L - 2*a)^3 - 6*a^2*(L - 2*a) - 3*a^3)/(24*E*I)
  middle: -w*(L - 2*a)^2*(5*(L - 2*a)^2 - 24*a^2)/(384*E*I)
