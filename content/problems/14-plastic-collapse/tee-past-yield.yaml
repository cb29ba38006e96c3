title: A tee bent past yield
unit: 14
difficulty: standard
statement: >
  A steel tee, flange uppermost, is bent until all of it has yielded. The steel yields at $f_y$,
  in tension and in compression alike.
given: {f_y: 50 ksi}
vary: {f_y: [36 ksi, 42 ksi, 50 ksi, 65 ksi]}
section:
  parts: [{shape: tee, width: 4 in, height: 8 in, flange: 0.5 in, web: 0.5 in}]
  yield: f_y
find:
  elastic: {quantity: section-modulus}
  plastic: {quantity: plastic-modulus}
  moment: {quantity: plastic-moment}
tolerance: 1.0e-5
expect:
  elastic: 7.4863 in^3
  plastic: 13.0312 in^3
  moment: 651.562 kip*in
