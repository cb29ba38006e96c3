title: Stress in a timber joist
unit: 2
difficulty: first-steps
statement: >
  A sawn joist is $b$ wide and $h$ deep. At midspan it carries a sagging moment $M$.
given: {b: 45 mm, h: 195 mm, M: 2.2 kN*m}
vary:
  b: {from: 45 mm, to: 75 mm, step: 5 mm}
  h: {from: 170 mm, to: 245 mm, step: 25 mm}
  M: {from: 1.4 kN*m, to: 2.6 kN*m, step: 0.2 kN*m}
section:
  parts: [{shape: rectangle, width: b, height: h}]
  Mz: M
find:
  inertia: {quantity: Iz}
  bottom: {quantity: max-tension}
  halfway_up: {quantity: stress, at: [0, h/4]}
expect:
  inertia: b*h^3/12
  bottom: 6*M/(b*h^2)
  halfway_up: -3*M/(b*h^2)
