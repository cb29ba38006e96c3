title: A post bent two ways at once
unit: 3
difficulty: first-steps
statement: >
  A veranda post measures $b$ by $h$. Wind on one face gives it a moment $M_z$, while a handrail
  on the next face gives it a moment $M_y$.
given: {b: 100 mm, h: 150 mm, M_z: 1.8 kN*m, M_y: 0.5 kN*m}
vary:
  b: {from: 90 mm, to: 120 mm, step: 10 mm}
  h: {from: 140 mm, to: 200 mm, step: 10 mm}
  M_z: {from: 1.2 kN*m, to: 2.4 kN*m, step: 0.2 kN*m}
  M_y: {from: 0.3 kN*m, to: 0.6 kN*m, step: 0.1 kN*m}
section:
  parts: [{shape: rectangle, width: b, height: h}]
  Mz: M_z
  My: M_y
find:
  corner: {quantity: stress, at: [b/2, h/2]}
  greatest: {quantity: max-tension}
expect:
  corner: -6*M_z/(b*h^2) + 6*M_y/(h*b^2)
  greatest: 6*M_z/(b*h^2) + 6*M_y/(h*b^2)
