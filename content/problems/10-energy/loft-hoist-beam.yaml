title: A hoist beam, by least work
unit: 10
difficulty: exam
method: energy
statement: >
  The hoist beam of a warehouse loft is built into an inner wall, and passes over the outer wall,
  $L$ away, which acts as a roller. A load $P$ hangs from its end, $a$ outside.
assume: [3*a < L]
beam:
  length: L + a
  supports: [{type: fixed, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L + a, value: P}]
find:
  outer_wall: {quantity: reaction, at: L}
  hook: {quantity: deflection, at: L + a}
expect:
  outer_wall: P*(2*L + 3*a)/(2*L)
  hook: -P*a^2*(3*L + 4*a)/(12*E*I)
