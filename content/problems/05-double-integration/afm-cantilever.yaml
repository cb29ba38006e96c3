title: The probe of an atomic force microscope
unit: 5
difficulty: standard
method: integration
statement: >
  The probe of an atomic force microscope is a silicon cantilever of length $L$, width $b$ and
  thickness $t$. The sample pushes its tip up with a force $P$, and a laser reflected off the tip
  reads the slope there.
given: {L: 225e-6 m, b: 30 µm, t: 3 µm, E: 169 GPa, P: 1.5e-7 N}
vary:
  L: {from: 200e-6 m, to: 250e-6 m, step: 25e-6 m}
  b: {from: 25 µm, to: 40 µm, step: 5 µm}
  t: {from: 2 µm, to: 4 µm, step: 0.5 µm}
beam:
  length: L
  supports: [{type: fixed, at: 0}]
  loads: [{type: point, at: L, value: P, direction: up}]
section:
  parts: [{shape: rectangle, width: b, height: t}]
find:
  k: {quantity: stiffness}
  tip_slope: {quantity: slope, at: L}
expect:
  k: E*b*t^3/(4*L^3)
  tip_slope: 6*P*L^2/(E*b*t^3)
