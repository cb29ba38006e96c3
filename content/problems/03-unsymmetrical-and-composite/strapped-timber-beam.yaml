title: A timber beam with a steel strap
unit: 3
difficulty: standard
statement: >
  A timber beam, 4 in wide and $h$ deep, is strengthened by a steel strap of the same width and of
  thickness $t$, screwed along its underside. It carries a sagging moment $M$. Heights are
  measured from the underside of the strap.
given: {h: 10 in, t: 0.5 in, M: 10 kip*ft, E_w: 1500 ksi, E_s: 30000 ksi}
vary:
  h: {from: 8 in, to: 12 in, step: 1 in}
  t: {from: 0.25 in, to: 0.5 in, step: 0.125 in}
  M: {from: 6 kip*ft, to: 10 kip*ft, step: 1 kip*ft}
section:
  parts:
    - {shape: rectangle, width: 4 in, height: h, centre: [0, t + h/2], E: E_w}
    - {shape: rectangle, width: 4 in, height: t, centre: [0, t/2], E: E_s}
  Mz: M
find:
  axis: {quantity: centroid-y}
  inertia: {quantity: Iz}
  steel: {quantity: max-tension}
  wood: {quantity: max-compression}
tolerance: 1.0e-5
expect:
  axis: 2.875 in
  inertia: 885.417 in^4
  steel: 7.79294 ksi
  wood: -1.03341 ksi
