title: The lightest floor beam that will do
unit: 13
difficulty: exam
statement: >
  A steel floor beam spans $L$, with a dead load $g$, which allows for its own weight, and a live
  load $q$. The stress may reach 30 ksi. The deflection may reach span/360 under the live load,
  and span/240 under both.
given: {L: 28 ft, g: 0.35 kip/ft, q: 0.65 kip/ft, E: 29000 ksi}
vary:
  L: {from: 24 ft, to: 30 ft, step: 1 ft}
  g: {from: 0.3 kip/ft, to: 0.4 kip/ft, step: 0.05 kip/ft}
  q: {from: 0.5 kip/ft, to: 0.7 kip/ft, step: 0.05 kip/ft}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: g, case: dead}, {type: distributed, value: q}]
find:
  moment: {quantity: max-moment}
  choice:
    quantity: lightest-section
    allowable: 30 ksi
    candidates:
      - {name: W14×22, I: 199 in^4, S: 29.0 in^3, weight: 22 lb/ft}
      - {name: W16×26, I: 301 in^4, S: 38.4 in^3, weight: 26 lb/ft}
      - {name: W14×30, I: 291 in^4, S: 42.0 in^3, weight: 30 lb/ft}
      - {name: W16×31, I: 375 in^4, S: 47.2 in^3, weight: 31 lb/ft}
      - {name: W18×35, I: 510 in^4, S: 57.6 in^3, weight: 35 lb/ft}
expect:
  moment: (g + q)*L^2/8
  choice: W16×31
