title: Two planks glued into a tee
unit: 2
difficulty: standard
statement: >
  A plank $b$ wide is glued flat on top of another, which stands $h$ high on its edge. Both are
  1.5 in thick. The tee carries a sagging moment $M$. Heights are measured from its foot.
given: {b: 6 in, h: 8 in, M: 2000 lb*ft}
vary:
  b: {from: 5 in, to: 8 in, step: 1 in}
  h: {from: 7 in, to: 10 in, step: 1 in}
  M: {from: 1400 lb*ft, to: 2400 lb*ft, step: 200 lb*ft}
section:
  parts:
    - {shape: rectangle, width: 1.5 in, height: h, centre: [0, h/2]}
    - {shape: rectangle, width: b, height: 1.5 in, centre: [0, h + 0.75 in]}
  Mz: M
find:
  centroid: {quantity: centroid-y}
  inertia: {quantity: Iz}
  bottom: {quantity: max-tension}
  top: {quantity: max-compression}
tolerance: 1.0e-5
expect:
  centroid: 6.03571 in
  inertia: 181.723 in^4
  bottom: 797.131 psi
  top: -457.525 psi
