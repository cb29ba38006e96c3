import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withBudget } from '../lib/algebra/budget';
import { toScalar } from '../lib/algebra/evaluate';
import { approximate } from '../lib/algebra/numeric';
import { Scalar } from '../lib/algebra/scalar';
import { parseExpression } from '../lib/notation/parse';
import { sizeOfUnit } from '../lib/notation/units';
import { Vocabulary } from '../lib/notation/vocabulary';

const VALUES = { P: 2, L: 3, a: 1, E: 5, I: 7, m: 11, M0: 13, R_A: 17, theta: 19, x: 2 };
const values = new Map(
  Object.entries(VALUES).map(([name, value]) => [name, Scalar.integer(value)]),
);
const vocabulary = new Vocabulary(Object.keys(VALUES));
const valueOf = (text) =>
  approximate(toScalar(parseExpression(text, { vocabulary }), { values, unit: sizeOfUnit }));

const POUND = 0.45359237 * 9.80665;

describe('reading', () => {
  it.each([
    ['PL^3/3EI', 54 / 105],
    ['Pa(L-a)', 4],
    ['1/2 PL', 3],
    ['P·L³ − L**2', 45],
    ['2*m', 22],
    ['2m', 22],
    ['2 m', 2],
    ['L^2 m', 99],
    ['M₀ + M_0 + RA + θ', 62],
    ['√2a', Math.SQRT2],
    ['-L^2', -9],
    ['L^-1', 1 / 3],
    ['<x-a>^3 + ⟨x−L⟩² + mac(x-a,0)', 2],
    ['|a-L|', 2],
    ['（L－a）[L+a]', 8],
    ['5.19×10⁻³', 0.00519],
    ['5.19 x 10^-3', 0.00519],
    ['5,19', 5.19],
    ['29 000', 29000],
    ['1,800,000', 1.8e6],
    ['12 kN/m', 12000],
    ['3 kN*m + 3 kN·m + 3 kN m + 3 kNm + 3kN.m', 15000],
    ['2 kip-ft', 2000 * POUND * 0.3048],
    ['200 N/mm²', 2e8],
    ['5 cm^4 + 5 cm4', 1e-7],
    ['29000 ksi', (29e6 * POUND) / 0.0254 ** 2],
    ['1 lb', POUND],
    ['1/2 in', 0.0127],
    ['12 ft 6 in', 3.81],
    ['10 kN/2 m', 5000],
    ['200 Gpa', 2e11],
    ['90°', Math.PI / 2],
    ['12e-6 /K', 12e-6],
    ['9 °F', 5],
    ['5e-6 1/degF', 9e-6],
  ])('%s', (text, wanted) => expect(valueOf(text) / wanted).toBeCloseTo(1, 12));

  it.each([
    ['1,800 N', 1, /1800 or 1\.800/],
    ['PL^3/3EJ', 7, /“J” is not a symbol/],
    ['Pl', 1, /Did you mean L/],
    ['PL3', 1, /write PL\^3/],
    ['P(L-a', 2, /never closed/],
    ['P(L-a]', 6, /does not match/],
    ['P*/L', 3, /missing/],
    ['P +', 3, /stops short/],
    ['5 kg', 3, /is a mass/],
    ['2 3', 3, /side by side/],
    ['P$', 2, /no meaning/],
  ])('refuses %s', (text, column, message) => {
    expect(() => valueOf(text)).toThrow(
      expect.objectContaining({
        code: 'invalid',
        place: { column },
        message: expect.stringMatching(message),
      }),
    );
  });

  it.each([
    '9^9^9',
    '1e999999',
    '2^1000',
    '('.repeat(40) + '1' + ')'.repeat(40),
    '1+'.repeat(2000),
  ])('finds %.12s too large', (text) => {
    expect(() => valueOf(text)).toThrow(expect.objectContaining({ code: 'too-large' }));
  });

  it('gives a value or a clear error for anything', () => {
    const pieces = [
      ...'PLaxm()[]<>|+-*/^ ,.05√²π°',
      'sqrt',
      'mac',
      'kN',
      'e',
      'sin',
      'constructor',
      '__proto__',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (typed) => {
        try {
          withBudget(1e6, () => valueOf(typed.join('')));
        } catch (error) {
          expect(error.name).toBe('FlexureError');
        }
      }),
      { seed: 4, numRuns: 4000 },
    );
  });
});
