title: A heavy rod over the edge of a table
unit: 6
difficulty: exam
method: macaulay
statement: >
  A long, heavy rod of weight $w$ per unit length lies on a rigid table, and overhangs its edge by
  $a$. The overhang droops, and so lifts part of the rod off the table.
assume: [3*a < L]
beam:
  length: L
  supports: [{type: table, from: 0, to: L - a}]
  loads: [{type: distributed, value: w}]
find:
  lifted: {quantity: lift-off-length}
expect: {lifted: sqrt(2)*a}
