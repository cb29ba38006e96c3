title: A bicycle handlebar
unit: 2
difficulty: first-steps
statement: >
  A handlebar is an aluminium tube of outer radius $r$ and wall thickness $t$. A rider leaning on
  it puts a hogging moment $M$ on the section beside the clamp. A strain gauge is stuck on top.
given: {r: 12.7 mm, t: 2 mm, M: 90 N*m, E: 70 GPa}
vary:
  t: {from: 1.6 mm, to: 2.4 mm, step: 0.2 mm}
  M: {from: 60 N*m, to: 120 N*m, step: 10 N*m}
section:
  parts: [{shape: tube, radius: r, thickness: t}]
  Mz: -M
find:
  inertia: {quantity: Iz}
  stress: {quantity: max-tension}
  gauge: {quantity: strain, at: [0, r]}
expect:
  inertia: pi*(r^4 - (r - t)^4)/4
  stress: 4*M*r/(pi*(r^4 - (r - t)^4))
  gauge: 4*M*r/(pi*E*(r^4 - (r - t)^4))
