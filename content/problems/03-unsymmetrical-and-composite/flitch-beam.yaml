title: A flitch beam
unit: 3
difficulty: first-steps
statement: >
  A steel plate of thickness $t$ is bolted between two timbers, each $b$ wide. All three are $h$
  deep, and bend as one under a sagging moment $M$. The moduli are $E_w$ for the wood and $E_s$
  for the steel.
given: {b: 50 mm, h: 200 mm, t: 10 mm, M: 12 kN*m, E_w: 10 GPa, E_s: 200 GPa}
vary:
  b: {from: 45 mm, to: 75 mm, step: 5 mm}
  h: {from: 175 mm, to: 250 mm, step: 25 mm}
  t: {from: 8 mm, to: 12 mm, step: 2 mm}
  M: {from: 8 kN*m, to: 14 kN*m, step: 1 kN*m}
section:
  parts:
    - {shape: rectangle, width: b, height: h, centre: [-(b + t)/2, 0], E: E_w}
    - {shape: rectangle, width: t, height: h, E: E_s}
    - {shape: rectangle, width: b, height: h, centre: [(b + t)/2, 0], E: E_w}
  Mz: M
find:
  inertia: {quantity: Iz}
  wood: {quantity: stress, at: [(b + t)/2, -h/2], ask: Find the stress at the bottom of the timber.}
  steel: {quantity: stress, at: [0, -h/2], ask: Find the stress at the bottom of the steel.}
expect:
  inertia: (2*b + t*E_s/E_w)*h^3/12
  wood: 6*M*E_w/(h^2*(2*b*E_w + t*E_s))
  steel: 6*M*E_s/(h^2*(2*b*E_w + t*E_s))
