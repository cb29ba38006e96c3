title: A bicycle handlebar
unit: 2
difficulty: first-steps
statement: >
  A handlebar is an aluminium tube, 25.4 mm across, with a wall of thickness $t$. A rider leaning
  on it puts a hogging moment $M$ on the section beside the clamp. A strain gauge is stuck on top.
given: {t: 2 mm, M: 90 N*m, E: 70 GPa}
vary:
  t: {from: 1.6 mm, to: 2.4 mm, step: 0.2 mm}
  M: {from: 60 N*m, to: 120 N*m, step: 10 N*m}
section:
  parts: [{shape: tube, radius: 12.7 mm, thickness: t}]
  Mz: -M
find:
  inertia: {quantity: Iz}
  stress: {quantity: max-tension}
  gauge: {quantity: strain, at: [0, 12.7 mm], ask: Find the strain that the gauge reads.}
tolerance: 1.0e-5
expect:
  inertia: 10136.7 mm^4
  stress: 112.758 MPa
  gauge: 0.00161083
