title: A purlin on a sloping roof
unit: 3
difficulty: standard
statement: >
  A timber purlin, $b$ by $h$, sits square on rafters that slope at $\theta$. Its load is
  vertical, so the moment $M$ acts about an axis at $\theta$ to the purlin’s own $z$ axis. The
  section is drawn upright.
given: {b: 75 mm, h: 200 mm, M: 3 kN*m, theta: 25 deg}
vary:
  b: {from: 65 mm, to: 100 mm, step: 5 mm}
  h: {from: 175 mm, to: 225 mm, step: 25 mm}
  M: {from: 2 kN*m, to: 3.5 kN*m, step: 0.25 kN*m}
  theta: {from: 15 deg, to: 35 deg, step: 5 deg}
section:
  parts: [{shape: rectangle, width: b, height: h}]
  M: M
  angle: theta
find:
  axis: {quantity: neutral-axis-angle}
  greatest: {quantity: max-tension}
tolerance: 1.0e-5
expect:
  axis: 1.2779
  greatest: 12.1997 MPa
