title: Where an off-centre load sags the beam most
unit: 5
difficulty: exam
method: integration
statement: >
  A load $P$ stands on a simple span, at a distance $b$ from the **right** end. The lowest point
  of the beam is neither under the load nor at midspan.
assume: [0 < b < L/2]
beam:
  length: L
  supports: [{type: pin, at: 0}, {type: roller, at: L}]
  loads: [{type: point, at: L - b, value: P}]
find:
  greatest: {quantity: max-deflection}
  where: {quantity: max-deflection-position}
expect:
  greatest: -P*b*(L^2-b^2)^(3/2)/(9*sqrt(3)*L*E*I)
  where: sqrt((L^2-b^2)/3)
