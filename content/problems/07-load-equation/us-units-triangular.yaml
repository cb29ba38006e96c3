title: Triangular load in US units
unit: 7
difficulty: standard
method: load-equation
statement: >
  A steel beam spans 20 ft. Drifted snow gives it a load that grows evenly from nothing at the
  left end to 3 kip/ft at the right. Take care where feet meet inches.
given: {E: 29000 ksi, I: 510 in^4}
beam:
  length: 20 ft
  supports: [{type: pin, at: 0}, {type: roller, at: 20 ft}]
  loads: [{type: distributed, value: [0, 3 kip/ft]}]
find:
  middle: {quantity: deflection, at: 10 ft}
tolerance: 1.0e-5
expect: {middle: -0.365112 in}
