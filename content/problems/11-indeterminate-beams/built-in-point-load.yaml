title: Both ends built in, one load
unit: 11
difficulty: standard
statement: >
  A beam of length $L$ is built in at both ends, and carries a load $P$ at a distance $a$ from the
  left. Statics alone cannot find its reactions.
assume: [0 < a < L]
beam:
  length: L
  supports: [{type: fixed, at: 0}, {type: fixed, at: L}]
  loads: [{type: point, at: a, value: P}]
find:
  right_reaction: {quantity: reaction, at: L}
  right_moment: {quantity: reaction-moment, at: L}
  left_moment: {quantity: reaction-moment, at: 0}
expect:
  right_reaction: P*a^2*(3*L-2*a)/L^3
  right_moment: -P*a^2*(L-a)/L^2
  left_moment: P*a*(L-a)^2/L^2
