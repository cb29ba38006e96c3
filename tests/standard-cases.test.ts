import { describe, expect, test } from 'vitest';
import { solutionToJson } from '../lib/cli/json';
import { entryAt } from '../lib/server/addresses';
import { standardCases } from '../lib/server/lessons/cases';
import { lessonOf } from '../lib/server/lessons/library';
import { numberOf } from './support/engine';

// As handbooks print them, with b = L − a, and K for EI. A curve is in pieces, where the engine's is in brackets.
const TEXTBOOK: Record<string, string[]> = {
  'cantilever-tip-force': ['-P*x^2*(3*L-x)/6/K', '-P*L^3/3/K', '-P*L^2/2/K'],
  'cantilever-force': [
    'x < a ? -P*x^2*(3*a-x)/6/K : -P*a^2*(3*x-a)/6/K',
    '-P*a^2*(3*L-a)/6/K',
    '-P*a^2/2/K',
  ],
  'cantilever-uniform': ['-w*x^2*(6*L^2-4*L*x+x^2)/24/K', '-w*L^4/8/K', '-w*L^3/6/K'],
  'cantilever-part-uniform': [
    'x < a ? -w*x^2*(6*a^2-4*a*x+x^2)/24/K : -w*a^3*(4*x-a)/24/K',
    '-w*a^3*(4*L-a)/24/K',
    '-w*a^3/6/K',
  ],
  'cantilever-triangular': [
    '-w*x^2*(10*L^3-10*L^2*x+5*L*x^2-x^3)/120/L/K',
    '-w*L^4/30/K',
    '-w*L^3/24/K',
  ],
  'cantilever-end-couple': ['-M0*x^2/2/K', '-M0*L^2/2/K', '-M0*L/K'],
  'span-central-force': [
    '-P*near*(3*L^2-4*near^2)/48/K',
    '-P*L^3/48/K',
    '-P*L^2/16/K',
    'P*L^2/16/K',
  ],
  'span-force': [
    'x < a ? -P*b*x*(L^2-b^2-x^2)/6/L/K : -P*a*(L-x)*(L^2-a^2-(L-x)^2)/6/L/K',
    '-P*a^2*b^2/3/L/K',
    '-P*a*b*(L+b)/6/L/K',
    'P*a*b*(L+a)/6/L/K',
  ],
  'span-two-forces': ['-P*a*(3*L^2-4*a^2)/24/K', '-P*a^2*(3*L-4*a)/6/K', '-P*a*b/2/K', 'P*a*b/2/K'],
  'span-uniform': ['-w*x*(L^3-2*L*x^2+x^3)/24/K', '-5*w*L^4/384/K', '-w*L^3/24/K', 'w*L^3/24/K'],
  'span-triangular': [
    '-w*x*(7*L^4-10*L^2*x^2+3*x^4)/360/L/K',
    '-0.006522*w*L^4/K',
    '0.5193*L',
    '-7*w*L^3/360/K',
    'w*L^3/45/K',
  ],
  'span-end-couple': [
    '-M0*x*(L^2-x^2)/6/L/K',
    '-M0*L^2/16/K',
    '-M0*L^2/sqrt(243)/K',
    'L/sqrt(3)',
    '-M0*L/6/K',
    'M0*L/3/K',
  ],
  'span-equal-couples': ['-M0*x*(L-x)/2/K', '-M0*L^2/8/K', '-M0*L/2/K', 'M0*L/2/K'],
  'overhang-force': ['-P*a^2*(L+a)/3/K', '-P*a*(2*L+3*a)/6/K', 'P*a*L/6/K', '-P*a*L/3/K'],
  'overhang-uniform': ['-w*a^3*(4*L+3*a)/24/K', '-w*a^2*(L+a)/6/K', 'w*a^2*L/12/K', '-w*a^2*L/6/K'],
  'propped-central-force': ['5*P/16', '-3*P*L/16', '-7*P*L^3/768/K', 'P*L^2/32/K'],
  'propped-uniform': [
    '-w*x^2*(3*L^2-5*L*x+2*x^2)/48/K',
    '3*w*L/8',
    '-w*L^2/8',
    '-w*L^4/192/K',
    'w*L^3/48/K',
  ],
  'built-in-central-force': ['-P*near^2*(3*L-4*near)/48/K', '-P*L/8', 'P*L/8', '-P*L^3/192/K'],
  'built-in-force': ['-P*a*b^2/L^2', '-P*a^2*b/L^2', '-P*a^3*b^3/3/L^3/K'],
  'built-in-uniform': ['-w*x^2*(L-x)^2/24/K', '-w*L^2/12', 'w*L^2/24', '-w*L^4/384/K'],
};

const SHEET: Record<string, string[]> = {
  Rectangle: ['b*h^3/12', 'b*h^2/6', 'b*h^2/4'],
  Circle: ['pi*(2*r)^4/64', 'pi*(2*r)^3/32', '(2*r)^3/6'],
  'The cantilever as a spring': ['-P*L^3/3/K', '3*K/L^3'],
  'A simple span under a uniform load': ['w*L^2/8', '-5*w*L^4/384/K'],
  'A heavy rod over the edge of a table': ['sqrt(2)*a'],
  'A prop that settles': ['-3*K*d/L^3', '-3*K*d/L^2'],
  'A simple span under a live load alone': ['5*w*L^4/384/E/(L/360)'],
  'Collapse with both ends fixed': ['16*Mp/w/L^2'],
  'Collapse of a propped cantilever': ['11.657*Mp/w/L^2'],
};

const VALUES = {
  L: 7,
  a: 2,
  b: 5,
  P: 11,
  w: 13,
  M0: 17,
  E: 19,
  I: 3,
  K: 57,
  h: 1.3,
  r: 0.7,
  d: 0.2,
  Mp: 23,
};

function expectAnswers(solution, known: string[]): void {
  const found = Object.values(solutionToJson(solution).answers);
  expect(found).toHaveLength(known.length);
  for (const x of [1.1, 2.9, 5.3]) {
    const values = { ...VALUES, x, near: Math.min(x, VALUES.L - x) };
    known.forEach((formula, k) => {
      const figures = /\d\.\d/.test(formula) ? 3.5 : 10;
      expect(numberOf(found[k].expr, values) / numberOf(formula, values), formula).toBeCloseTo(
        1,
        figures,
      );
    });
  }
}

describe('the standard cases', () => {
  const cases = standardCases();

  test('are those that the textbook answers are for, in order', () => {
    expect(cases.map(({ name }) => name)).toEqual(Object.keys(TEXTBOOK));
  });

  test.each(cases)(
    '$name agrees with the textbook, and so does its derivation',
    ({ name, slug, solution }) => {
      expect(solution.problem.expect.size).toBe(0);
      expectAnswers(solution, TEXTBOOK[name]);
      expectAnswers(entryAt(slug).solution(), TEXTBOOK[name]);
    },
  );
});

test('the results on the formula sheet agree with the textbook', () => {
  const results = lessonOf('formulas').filter((part) => part.kind === 'results');
  expect(results.map(({ title }) => title)).toEqual(Object.keys(SHEET));
  for (const { title, solution } of results) expectAnswers(solution, SHEET[title]);
});
