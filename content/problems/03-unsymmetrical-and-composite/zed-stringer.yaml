title: A zed stringer under a deck
unit: 3
difficulty: exam
statement: >
  An extruded zed has its top flange to the right and its bottom flange to the left. Before the
  deck is fixed to it, it is free to bend sideways, and it carries a sagging moment $M$ about the
  horizontal axis.
given: {M: 15 kip*in}
vary:
  M: {from: 10 kip*in, to: 20 kip*in, step: 1 kip*in}
section:
  parts:
    - {shape: rectangle, width: 0.25 in, height: 5 in}
    - {shape: rectangle, width: 2 in, height: 0.25 in, centre: [1.125 in, 2.375 in]}
    - {shape: rectangle, width: 2 in, height: 0.25 in, centre: [-1.125 in, -2.375 in]}
  Mz: M
find:
  product: {quantity: Iyz}
  principal: {quantity: principal-angle}
  flange_tip: {quantity: stress, at: [2.125 in, 2.5 in], ask: Find the stress at the upper corner of the top flange’s free edge.}
  tension: {quantity: max-tension}
tolerance: 1.0e-5
expect:
  product: 2.67188 in^4
  principal: -0.338658
  flange_tip: 4.0878 ksi
  tension: 10.6801 ksi
