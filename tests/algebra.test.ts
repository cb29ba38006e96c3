import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withBudget } from '../lib/algebra/budget';
import { toScalar } from '../lib/algebra/evaluate';
import { inDoubles } from '../lib/algebra/in-doubles';
import { approximate, fromNumber, precise } from '../lib/algebra/numeric';
import { toCode } from '../lib/algebra/print-code';
import { toLatex } from '../lib/algebra/print-latex';
import { toText } from '../lib/algebra/print-text';
import { Region } from '../lib/algebra/region';
import { numericRoots, solveFor } from '../lib/algebra/roots';
import { Scalar } from '../lib/algebra/scalar';
import { Typesetter } from '../lib/algebra/typesetter';
import { parseExpression } from '../lib/notation/parse';
import { Vocabulary } from '../lib/notation/vocabulary';
import { numberOf, renderStrictly } from './support/engine';

const VALUES = { P: 1.5, E: 7, I: 2, a: 1.25, L: 3, x: 0.5 };
const POINT = new Map(
  Object.entries(VALUES).map(([name, value]) => [name, Scalar.decimal(`${value}`)]),
);
const vocabulary = new Vocabulary(Object.keys(VALUES));
const read = (text) => toScalar(parseExpression(text, { vocabulary }));
const typesetter = new Typesetter({
  order: Object.keys(VALUES),
  loads: new Set(['P']),
  sumOrder: ['L', 'a', 'x'],
  prefersDecimals: false,
  typical: POINT,
});
const SEEDED = { seed: 20, numRuns: 300 };

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('P', 'a', 'L', 'x', '2', '3', '7', 'sqrt(2)', 'sqrt(L)'),
    fc
      .tuple(tie('formula'), fc.constantFrom('+', '-', '*', '*'), tie('formula'))
      .map(([a, op, b]) => `(${a} ${op} ${b})`),
    fc
      .tuple(tie('formula'), fc.constantFrom('L', '3', '(L + a)', '(L - a)', '(1 + sqrt(2))'))
      .map(([a, b]) => `(${a}/${b})`),
  ),
}));

describe('exact values', () => {
  it('agree with floating point', () => {
    fc.assert(
      fc.property(formula, (text) => {
        const wanted = numberOf(text, VALUES);
        expect(Math.abs(approximate(read(text), POINT) - wanted)).toBeLessThan(
          1e-9 * (1 + Math.abs(wanted)),
        );
      }),
      SEEDED,
    );
  });

  it('keep their digits where doubles cancel', () => {
    fc.assert(
      fc.property(formula, fc.integer({ min: 3, max: 14 }), (text, digits) => {
        const value = read(text);
        const gap = value.minus(fromNumber(approximate(value, POINT), digits));
        const wanted = precise(gap, POINT).toNumber();
        expect(Math.abs(approximate(gap, POINT) - wanted)).toBeLessThanOrEqual(
          1e-11 * Math.abs(wanted),
        );
      }),
      SEEDED,
    );
  });

  it('are estimated from their trees within the stated error, or not at all', () => {
    const tail = fc.constantFrom('<x-a>^2', '<x-a/4>^3', '<x-L/6>^0', '<x-a/4>^0', '(x-L)^2');
    fc.assert(
      fc.property(formula, tail, (front, last) => {
        const expr = parseExpression(`${front}*${last} - x`, { vocabulary });
        const at = inDoubles(expr, (name) => VALUES[name]);
        for (const x of [2, 0.5]) {
          const point = new Map([...POINT, ['x', fromNumber(x)]]);
          const exact = toScalar(expr, { signOf: (value) => Math.sign(approximate(value, point)) });
          const { value, size } = at(x);
          if (Number.isNaN(value)) expect(front + last).toMatch(/sqrt|<x-L\/6>/);
          else expect(Math.abs(value - approximate(exact, point))).toBeLessThan(1e-12 * size);
        }
      }),
      SEEDED,
    );
  });

  it('read a decimal in lowest terms', () => {
    const power = fc.bigInt(0n, 12n);
    fc.assert(
      fc.property(
        fc.bigInt(-999n, 999n),
        power,
        power,
        fc.integer({ min: 0, max: 45 }),
        (n, twos, fives, places) => {
          const digits = n * 2n ** twos * 5n ** fives;
          expect(Scalar.decimal(`${digits}.0e-${places}`).key).toBe(
            Scalar.of(digits, 10n ** BigInt(places)).key,
          );
        },
      ),
      SEEDED,
    );
  });

  it('have one form, however they are reached', () => {
    fc.assert(
      fc.property(formula, formula, formula, (...texts) => {
        const [p, q, r] = texts.map(read);
        expect(p.times(q.plus(r)).key).toBe(r.times(p).plus(q.times(p)).key);
        if (!q.isZero) expect(p.times(q).over(q).key).toBe(p.key);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it('read back the same from code and from text, and render', () => {
    fc.assert(
      fc.property(formula, (text) => {
        const value = read(text);
        const shown = typesetter.show(value);
        expect(numberOf(toCode(shown), VALUES)).toBeCloseTo(numberOf(text, VALUES), 7);
        expect(read(toText(shown)).key).toBe(value.key);
        renderStrictly(toLatex(shown));
      }),
      SEEDED,
    );
  });

  it.each([
    ['0.1 + 0.2', '3/10'],
    ['sqrt(8)', '2*sqrt(2)'],
    ['(L^2 - a^2)/(L - a)', 'L + a'],
    ['1/(sqrt(3) - 1)', '(1 + sqrt(3))/2'],
    ['sin(pi/6) + cos(pi)', '-1/2'],
  ])('%s is %s', (a, b) => expect(read(a).equals(read(b))).toBe(true));

  it('tell 5/385 from 5/384', () => expect(read('5/385').equals(read('5/384'))).toBe(false));

  it('stop at the end of their budget', () => {
    expect(() => withBudget(1000, () => read('(P + E + I + a + L + x)^9'))).toThrow(/too large/);
  });
});

describe('typesetting', () => {
  it.each([
    ['(-2*P*a*L^2 + 3*P*a^2*L - P*a^3)/(6*L)', '−Pa(L − a)(2L − a)/(6L)'],
    ['P*x*(L^3 - 2*L*x^2 + x^3)/24', 'Px(L³ − 2Lx² + x³)/24'],
    ['P*L^2*sqrt(3)/27', 'PL²/(9√3)'],
    ['a - L', 'a − L'],
  ])('%s reads %s', (text, wanted) => expect(toText(typesetter.show(read(text)))).toBe(wanted));
});

describe('roots', () => {
  const real = (roots) =>
    roots
      .map((root) => approximate(root, POINT))
      .filter(Number.isFinite)
      .sort((p, q) => p - q);

  it.each([
    ['(x - a)*(3*x^2 - L^2)', [-Math.sqrt(3), 1.25, Math.sqrt(3)]],
    ['x^4 - 5*x^2 + 6', [-Math.sqrt(3), -Math.SQRT2, Math.SQRT2, Math.sqrt(3)]],
    ['x^3 - 2*L^3', [3 * Math.cbrt(2)]],
  ])('of %s have closed forms', (text, wanted) => {
    const roots = solveFor(read(text), 'x', () => undefined).flatMap((factor) => factor.roots);
    expect(real(roots)).toEqual(wanted.map((root) => expect.closeTo(root, 12)));
  });

  it('are decimals times a scale where they have none', () => {
    // x = 2L·cos(θ) turns this into cos 3θ = −1/2.
    const wanted = [8, 4, 2].map((k) => 6 * Math.cos((k * Math.PI) / 9));
    expect(real(numericRoots(read('x^3 - 3*L^2*x + L^3'), 'x'))).toEqual(
      wanted.map((root) => expect.closeTo(root, 12)),
    );
  });
});

describe('a region', () => {
  const region = new Region(['a', 'L'], [read('L - 2*a')]);

  it.each([
    ['L - a', 1],
    ['2*a - L', -1],
    ['L - 3*a', undefined],
    ['L^2 - 4*a^2', 1],
    ['L - sqrt(5)*a', undefined],
  ])('gives %s the sign %s', (text, sign) => expect(region.sign(read(text))).toBe(sign));

  it('knows when it is empty', () => {
    expect(new Region(['a', 'L'], [read('L - a'), read('a - 2*L')]).isEmpty).toBe(true);
    expect(region.isEmpty).toBe(false);
  });
});
