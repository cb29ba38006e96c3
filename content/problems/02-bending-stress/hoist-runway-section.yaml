title: Choosing a runway beam for a hoist
unit: 2
difficulty: standard
statement: >
  A workshop hoist runs along a simply supported steel beam of span $L$, and is worst at midspan,
  where it applies $P$. The bending stress may reach 160 MPa, and the deflection span/360. Neglect
  the beam’s own weight.
given: {L: 4.5 m, P: 42 kN, E: 210 GPa}
vary:
  L: {from: 3.5 m, to: 5 m, step: 0.5 m}
  P: {from: 30 kN, to: 50 kN, step: 4 kN}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}]
find:
  moment: {quantity: max-moment}
  choice:
    quantity: lightest-section
    allowable: 160 MPa
    candidates:
      - {name: IPE 200, I: 1943 cm^4, S: 194 cm^3, weight: 22.4 kg/m}
      - {name: IPE 220, I: 2772 cm^4, S: 252 cm^3, weight: 26.2 kg/m}
      - {name: IPE 240, I: 3892 cm^4, S: 324 cm^3, weight: 30.7 kg/m}
      - {name: IPE 270, I: 5790 cm^4, S: 429 cm^3, weight: 36.1 kg/m}
      - {name: IPE 300, I: 8356 cm^4, S: 557 cm^3, weight: 42.2 kg/m}
expect:
  moment: P*L/4
  choice: IPE 240
