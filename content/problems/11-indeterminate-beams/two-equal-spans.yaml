title: A purlin over two equal spans
unit: 11
difficulty: standard
statement: >
  A roof purlin runs unbroken over three frames, a distance $L$ apart, and carries a uniform load
  $w$. The middle frame takes more than half of it.
beam:
  length: 2*L
  supports: [{type: pin, at: 0}, {type: roller, at: L}, {type: roller, at: 2*L}]
  loads: [{type: distributed, value: w}]
find:
  middle_reaction: {quantity: reaction, at: L}
  greatest_moment: {quantity: max-moment}
  contraflexure: {quantity: inflection-point}
expect: {middle_reaction: 5*w*L/4, greatest_moment: -w*L^2/8, contraflexure: 3*L/4}
