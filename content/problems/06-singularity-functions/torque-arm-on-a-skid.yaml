title: A couple inside the span
unit: 6
difficulty: standard
method: macaulay
statement: >
  A gearbox is bolted to a skid beam of span $L$, a third of the way along. When it runs, it
  applies a clockwise couple $M_0$ to the beam. Consider that couple alone.
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: couple, at: L/3, value: M0, direction: cw}]
find:
  curve: {quantity: deflection}
  at_gearbox: {quantity: deflection, at: L/3}
expect:
  curve: M0*(-x^3/(6*L) + mac(x - L/3, 2)/2 - L*x/18)/(E*I)
  at_gearbox: -2*M0*L^2/(81*E*I)
