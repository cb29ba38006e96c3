title: Grain heaped on a floor beam
unit: 7
difficulty: standard
method: load-equation
statement: >
  Grain is heaped on the floor of a barn. On a simply supported beam of span $L$, its load is
  close to half a sine wave, with a peak of $w$ at midspan.
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: distributed, value: w*sin(pi*x/L)}]
find:
  curve: {quantity: deflection}
  left_reaction: {quantity: reaction, at: 0}
  middle_moment: {quantity: moment, at: L/2}
expect:
  curve: -w*L^4*sin(pi*x/L)/(pi^4*E*I)
  left_reaction: w*L/pi
  middle_moment: w*L^2/pi^2
