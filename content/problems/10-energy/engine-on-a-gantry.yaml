title: An engine hung from a gantry
unit: 10
difficulty: first-steps
method: energy
statement: >
  A garage gantry is a simply supported beam of span $L$. An engine of weight $P$ hangs from it, a
  third of the way along.
given: {L: 3.6 m, P: 4 kN, E: 200 GPa, I: 3.2e6 mm^4}
vary:
  L: {from: 3 m, to: 4.5 m, step: 0.3 m}
  P: {from: 2.5 kN, to: 5 kN, step: 0.5 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/3, value: P}]
find:
  under_load: {quantity: deflection, at: L/3}
expect:
  under_load: -4*P*L^3/(243*E*I)
