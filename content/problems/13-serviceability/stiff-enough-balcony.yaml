title: How stiff must a balcony beam be?
unit: 13
difficulty: standard
statement: >
  A balcony beam projects $L$. Its dead load is a uniform $g$ and a parapet $P$ at the tip, and
  its live load is a uniform $q$. The tip may drop by $L/180$ under the live load, and by $L/120$
  under everything.
given: {L: 2 m, g: 4 kN/m, q: 3 kN/m, P: 3 kN, E: 210 GPa}
vary:
  L: {from: 1.5 m, to: 2.5 m, step: 0.25 m}
  g: {from: 3 kN/m, to: 5 kN/m, step: 0.5 kN/m}
  q: {from: 2.5 kN/m, to: 5 kN/m, step: 0.5 kN/m}
  P: {from: 2 kN, to: 4 kN, step: 0.5 kN}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads:
    - {type: distributed, value: g, case: dead}
    - {type: point, at: L, value: P, case: dead}
    - {type: distributed, value: q}
find:
  least: {quantity: least-I, live: span/180, total: span/120}
expect:
  least: ((g + q)*L^4/8 + P*L^3/3)/E/(L/120)
