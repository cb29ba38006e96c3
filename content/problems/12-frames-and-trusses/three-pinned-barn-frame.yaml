title: A three-pinned barn frame
unit: 12
difficulty: standard
statement: >
  A glulam barn frame has pins at both feet and at the ridge. Its posts are $h$ high and $2b$
  apart, and its rafters rise a further $3b/4$. A hay hoist hangs $P$ from the ridge. Count
  bending only.
given: {b: 4 m, h: 3.5 m, P: 12 kN, E: 12 GPa, I: 6e8 mm^4}
vary:
  b: {from: 3.5 m, to: 5 m, step: 0.5 m}
  h: {from: 3 m, to: 4 m, step: 0.5 m}
  P: {from: 8 kN, to: 16 kN, step: 2 kN}
frame:
  nodes: {A: [0, 0], B: [0, h], C: [b, h + 3*b/4], D: [2*b, h], F: [2*b, 0]}
  members: [{from: A, to: B}, {from: B, to: C}, {from: C, to: D}, {from: D, to: F}]
  hinges: [C]
  supports: [{type: pin, node: A}, {type: pin, node: F}]
  loads: [{type: point, node: C, value: P}]
find:
  thrust: {quantity: reaction-x, node: A}
  ridge: {quantity: displacement-y, node: C}
expect:
  thrust: 2*P*b/(4*h + 3*b)
  ridge: -2*P*b^2*h^2*(4*h + 5*b)/(3*(4*h + 3*b)^2*E*I)
