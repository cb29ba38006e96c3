title: Is the office floor stiff enough?
unit: 13
difficulty: standard
statement: >
  A steel floor beam spans $L$. It carries a dead load $g$ and a live load $q$, both uniform. Its
  deflection must stay within span/360 under the live load, and span/240 under both together.
given: {L: 7.2 m, g: 6 kN/m, q: 9 kN/m, E: 200 GPa, I: 85e6 mm^4}
vary:
  L: {from: 6 m, to: 8.4 m, step: 0.3 m}
  g: {from: 5 kN/m, to: 8 kN/m, step: 0.5 kN/m}
  q: {from: 6 kN/m, to: 12 kN/m, step: 1 kN/m}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: g, case: dead}, {type: distributed, value: q, case: live}]
find:
  usage: {quantity: serviceability}
  least: {quantity: least-I}
expect:
  usage: 5*(g + q)*L^4/(384*E*I)/(L/240)
  least: 5*(g + q)*L^4/(384*E)/(L/240)
