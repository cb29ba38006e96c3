import { expect, it } from 'vitest';
import { squareRoot } from '../lib/algebra/functions';
import { toCode } from '../lib/algebra/print-code';
import { Random } from '../lib/algebra/random';
import { Scalar } from '../lib/algebra/scalar';
import { Typesetter } from '../lib/algebra/typesetter';
import { numberOf } from './support/engine';

const VALUES = { P: 1.7, L: 2.3, h: 0.9 };
const NAMES = Object.keys(VALUES);
const [P, L, h] = NAMES.map((name) => Scalar.symbol(name));

/** Each exact value, beside the same thing in floating point. */
const PIECES: [Scalar, number][] = [
  [P, VALUES.P],
  [L, VALUES.L],
  [h.times(-3), -3 * VALUES.h],
  [L.pow(2).plus(h.pow(2)), VALUES.L ** 2 + VALUES.h ** 2],
  [squareRoot(L.pow(2).plus(h.pow(2))), Math.hypot(VALUES.L, VALUES.h)],
  [squareRoot(L.pow(2).plus(h.pow(2))).pow(3), Math.hypot(VALUES.L, VALUES.h) ** 3],
  [squareRoot(Scalar.integer(2)), Math.SQRT2],
  [squareRoot(L.plus(h)), Math.sqrt(VALUES.L + VALUES.h)],
];

it.each([false, true])('prints fractions with roots truly (decimals: %s)', (prefersDecimals) => {
  const random = new Random('surds');
  const typesetter = new Typesetter({
    order: NAMES,
    sumOrder: NAMES,
    loads: new Set(['P']),
    prefersDecimals,
    typical: new Map(),
  });
  const draw = (): [Scalar, number] => {
    const [[a, x], [b, y], [c, z]] = [0, 1, 2].map(() => random.pick(PIECES));
    return random.next() < 0.5 ? [a.times(b).plus(c), x * y + z] : [a.times(b).times(2), 2 * x * y];
  };
  for (let k = 0; k < 150; k++) {
    const [[top, above], [bottom, below]] = [draw(), draw()];
    const code = toCode(typesetter.show(top.over(bottom)));
    expect(numberOf(code, VALUES) / (above / below), code).toBeCloseTo(1, 7);
  }
});
