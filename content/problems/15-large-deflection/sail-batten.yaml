title: Testing a sail batten
unit: 15
difficulty: exam
statement: >
  A glass-fibre batten of length $L$ is pinned at one end. The other end is pinned to a trolley,
  which rolls freely on a level rail. A weight $P$ hangs from the middle of the batten.
given: {L: 48 in, P: 12 lb, E: 5500 ksi, I: 0.0004 in^4}
vary:
  L: {from: 40 in, to: 52 in, step: 4 in}
  P: {from: 8 lb, to: 16 lb, step: 1 lb}
beam:
  length: L
  theory: large
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L/2, value: P}]
find:
  sag: {quantity: deflection, at: L/2}
  trolley: {quantity: shortening, at: L}
  moment: {quantity: moment, at: L/2}
tolerance: 1.0e-5
expect:
  sag: -10.1798 in
  trolley: 5.54383 in
  moment: 127.368 lb*in
