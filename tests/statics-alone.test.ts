import { describe, expect, it } from 'vitest';
import { diagramsOf } from '../lib/mechanics/beam/diagrams';
import { flawedSolutions } from '../lib/tutor/flawed';
import { Guide } from '../lib/tutor/guide/guide';
import { tasksOf } from '../lib/tutor/guide/tasks';
import { checkWorking } from '../lib/tutor/working/check-working';
import { asJson, numberOf, solved } from './support/engine';
import { play } from './support/guided';

// By hand, for 6 kN/m on the left half of 8 m: R_A = 18, R_B = 6, V = 0 at 3 m, M(3) = 27 and M(4) = 24.
const BEAM = {
  length: '8 m',
  supports: [
    { type: 'pin', at: 0 },
    { type: 'roller', at: '8 m' },
  ],
  loads: [{ type: 'distributed', from: 0, to: '4 m', value: '6 kN/m' }],
};
const GREATEST = { beam: BEAM, find: { m: { quantity: 'max-moment' } } };
const REACTIONS = [
  'A vertical force at A; A vertical force at B',
  '8R_A = 144',
  '18',
  'R_A + R_B = 24',
  '6',
];
const kinds = (file, options?) => solved(file, options).steps.map(({ kind }) => kind);

describe.each([undefined, 'integration', 'macaulay'])('statics by the method %s', (method) => {
  it.each([
    [{ quantity: 'reaction', at: 0 }, 18e3],
    [{ quantity: 'shear', at: '6 m' }, -6e3],
    [{ quantity: 'moment', at: '4 m' }, 24e3],
    [{ quantity: 'max-moment' }, 27e3],
    [{ quantity: 'max-shear' }, 18e3],
    [{ quantity: 'max-moment-position' }, 3],
  ])('answers %j without the elastic curve', (q, value) => {
    const file = { beam: BEAM, find: { q } };
    expect(asJson(file, { method }).answers.q.value).toBeCloseTo(value, 6);
    expect(kinds(file, { method })).not.toContain('curvature');
    expect(kinds(file, { method }).at(-1)).toBe('check');
  });

  it('does not cut the beam for a reaction', () => {
    const file = { beam: BEAM, find: { r: { quantity: 'reaction', at: 0 } } };
    expect(kinds(file, { method })).not.toContain('moment-equation');
  });

  it('works only what a section’s question needs', () => {
    const section = { parts: [{ shape: 'rectangle', width: '100 mm', height: '300 mm' }] };
    const asking = (quantity) => ({ beam: BEAM, section, find: { q: { quantity } } });
    // 6M/bh², and bh²/4.
    expect(asJson(asking('max-tension'), { method }).answers.q.value).toBeCloseTo(18e6, 0);
    expect(kinds(asking('max-tension'), { method })).not.toContain('curvature');
    expect(asJson(asking('plastic-modulus'), { method }).answers.q.value).toBeCloseTo(2.25e-3, 9);
    expect(kinds(asking('plastic-modulus'), { method })).not.toContain('free-body');
  });
});

it('still integrates for a deflection, a redundant, or the inflection of a heated beam', () => {
  const find = { ...GREATEST.find, v: { quantity: 'deflection', at: '4 m' } };
  const propped = { ...BEAM, supports: [{ type: 'fixed', at: 0 }, BEAM.supports[1]] };
  expect(kinds({ beam: BEAM, find })).toContain('integrate');
  expect(kinds({ ...GREATEST, beam: propped })).toContain('integrate');
  // v″ = −(1 − x) + 1/4 changes sign at 3/4.
  const loads = [
    { type: 'point', at: 1, value: 1 },
    { type: 'thermal', alpha: 1, depth: 4, difference: 1 },
  ];
  const beam = { length: 1, EI: 1, supports: [{ type: 'fixed', at: 0 }], loads };
  const { answers } = asJson({ beam, find: { i: { quantity: 'inflection-point' } } });
  expect(numberOf(answers.i.expr)).toBe(0.75);
});

it('finds the shear and builds the diagrams before a greatest moment', () => {
  expect(kinds(GREATEST).join(' ')).toMatch(/shear-equation diagram diagram maximum answer/);
});

it('guides a student through M(x), V(x), the diagram and its peak', () => {
  const guide = new Guide(solved(GREATEST));
  const lines = ['18x - 3x^2 + 3<x-4>^2', '18 - 6x + 6<x-4>', '24 kN*m', '3 m', '27 kN*m'];
  expect(play(guide, ...REACTIONS, ...lines)).toEqual(Array(10).fill('correct'));
  expect(tasksOf(solved(GREATEST))).toHaveLength(10);
});

it('takes V(x) by segments, and goes on from a wrong place for the peak', () => {
  const guide = new Guide(solved(GREATEST));
  play(guide, ...REACTIONS, '18x - 3x^2 + 3<x-4>^2');
  const verdicts = play(guide, '18 - 6x; -6', '24', '2 m', 'go on', '24 kN*m');
  expect(verdicts.toSpliced(2, 1)).toEqual(['correct', 'correct', 'on', 'follows']);
});

it('keeps the five diagrams, the checker of working, and flawed solutions', () => {
  const solution = solved({ ...GREATEST, given: { E: '200 GPa', I: '1e8 mm^4' } });
  expect(diagramsOf(solution, true).diagrams).toHaveLength(5);
  const { lines } = checkWorking(solution, 'R_A = 18 kN\nv(0) = 0');
  expect(lines.map(({ mark }) => mark)).toEqual(['true', 'true']);
  const flawed = flawedSolutions(solution);
  expect(flawed.length).toBeGreaterThan(0);
  expect(flawed.flatMap(({ steps }) => steps.map(({ kind }) => kind))).not.toContain('integrate');
});
