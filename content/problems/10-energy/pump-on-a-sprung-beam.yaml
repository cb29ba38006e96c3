title: A pump on a beam with one soft mount
unit: 10
difficulty: standard
method: energy
statement: >
  A pump of weight $P$ stands at the middle of a beam of span $L$. The left end is pinned, and the
  right end rests on a rubber mount of stiffness $k$.
given: {L: 2 m, P: 6 kN, k: 800 kN/m, E: 200 GPa, I: 1.7e6 mm^4}
vary:
  L: {from: 1.6 m, to: 2.4 m, step: 0.2 m}
  P: {from: 4 kN, to: 8 kN, step: 0.5 kN}
  k: {from: 600 kN/m, to: 1200 kN/m, step: 100 kN/m}
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: spring, at: L, k: k}]
  loads: [{type: point, at: L/2, value: P}]
find:
  pump: {quantity: deflection, at: L/2}
  left_slope: {quantity: slope, at: 0}
expect:
  pump: -P*L^3/(48*E*I) - P/(4*k)
  left_slope: -P*L^2/(16*E*I) - P/(2*k*L)
