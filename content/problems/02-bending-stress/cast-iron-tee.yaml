title: A cast-iron tee that sags and hogs
unit: 2
difficulty: exam
statement: >
  An old mill beam is a cast-iron tee, 180 mm deep, with a flange 120 mm by 30 mm on top of a 25
  mm web. It carries $P$ at the middle of its span $L$, and $Q$ at the end of an overhang $a$.
  Cast iron is weak in tension, so the inspector wants the worst stress of each sign, wherever it
  is.
given: {L: 3 m, a: 0.8 m, P: 11 kN, Q: 6 kN, E: 100 GPa}
vary:
  a: {from: 0.7 m, to: 1 m, step: 0.1 m}
  P: {from: 10 kN, to: 12 kN, step: 0.5 kN}
  Q: {from: 5 kN, to: 7 kN, step: 0.5 kN}
beam:
  length: L + a
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}, {type: point, at: L + a, value: Q}]
section:
  parts: [{shape: tee, width: 120 mm, height: 180 mm, flange: 30 mm, web: 25 mm}]
find:
  inertia: {quantity: Iz}
  tension: {quantity: max-tension}
  compression: {quantity: max-compression}
tolerance: 1.0e-5
expect:
  inertia: 2.21788e7 mm^4
  tension: 31.4096 MPa
  compression: -25.772 MPa
