title: A portal frame under roof load and wind
unit: 12
difficulty: exam
statement: >
  A steel portal of span $L$ and height $h$ has pinned feet and rigid corners, and the same $EI$
  throughout. The roof loads its beam with $w$ per unit length, and the wind pushes on the left
  corner with $P$. Count bending only.
given: {L: 8 m, h: 4 m, w: 10 kN/m, P: 6 kN, E: 210 GPa, I: 1.2e8 mm^4}
vary:
  L: {from: 7 m, to: 10 m, step: 0.5 m}
  h: {from: 3.5 m, to: 4.5 m, step: 0.5 m}
  w: {from: 8 kN/m, to: 14 kN/m, step: 1 kN/m}
  P: {from: 4 kN, to: 8 kN, step: 1 kN}
frame:
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [{from: A, to: B}, {from: B, to: C}, {from: C, to: D}]
  supports: [{type: pin, node: A}, {type: pin, node: D}]
  loads:
    - {type: distributed, member: [B, C], value: w}
    - {type: point, node: B, value: P, direction: right}
find:
  thrust: {quantity: reaction-x, node: D}
  sway: {quantity: displacement-x, node: B}
expect:
  thrust: -w*L^3/(4*h*(2*h + 3*L)) - P/2
  sway: P*h^2*(2*h + L)/(12*E*I)
