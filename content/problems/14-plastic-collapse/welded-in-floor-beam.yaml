title: The reserve in a built-in beam
unit: 14
difficulty: standard
statement: >
  A floor beam of span $L$ is welded to stiff columns at both ends, and carries a uniform load
  $w$. Its plastic moment is $M_p$.
given: {L: 30 ft, w: 2.4 kip/ft, M_p: 277 kip*ft}
vary:
  L: {from: 24 ft, to: 32 ft, step: 2 ft}
  w: {from: 1.8 kip/ft, to: 2.6 kip/ft, step: 0.2 kip/ft}
beam:
  length: L
  Mp: M_p
  supports: [{type: fixed, at: 0}, {type: fixed, at: L}]
  loads: [{type: distributed, value: w}]
find:
  elastic: {quantity: moment, at: 0, ask: Find the bending moment at the left end while the beam is still elastic.}
  factor: {quantity: collapse-factor}
expect:
  elastic: -w*L^2/12
  factor: 16*M_p/(w*L^2)
