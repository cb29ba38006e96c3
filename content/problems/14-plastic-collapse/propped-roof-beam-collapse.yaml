title: Where does the second hinge form?
unit: 14
difficulty: exam
statement: >
  A roof beam of span $L$ is built in at one end and propped at the other. Snow loads it uniformly
  with $w$. Its plastic moment is $M_p$. No point load shows you where to put the sagging hinge.
beam:
  length: L
  Mp: M_p
  supports: [{type: fixed, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w}]
find:
  factor: {quantity: collapse-factor}
expect:
  factor: (6 + 4*sqrt(2))*M_p/(w*L^2)
