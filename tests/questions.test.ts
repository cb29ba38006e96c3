import { describe, expect, it } from 'vitest';
import { asJson, faultOf, numberOf } from './support/engine';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const SIMPLE = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 'L' },
];
const PROPPED = [{ type: 'fixed', at: 0 }, SIMPLE[1]];
const uniform = { type: 'distributed', value: 'w' };
const point = (at, value = 'P') => ({ type: 'point', at, value });
const problem = (supports, loads, question, more = {}) => ({
  beam: { length: 'L', supports, loads },
  find: { q: question },
  ...more,
});
const answerTo = (...args) => asJson(problem(...args)).answers.q;
const ONES = { L: 1, w: 1, P: 1, M: 1, E: 1, I: 1 };

describe('a maximum', () => {
  it.each([
    ['propped, uniform', PROPPED, [uniform], 'max-deflection-position', (15 - Math.sqrt(33)) / 16],
    [
      'triangular load',
      SIMPLE,
      [{ ...uniform, value: [0, 'w'] }],
      'max-deflection-position',
      Math.sqrt(1 - Math.sqrt(8 / 15)),
    ],
    [
      'triangular load',
      SIMPLE,
      [{ ...uniform, value: [0, 'w'] }],
      'max-moment',
      1 / (9 * Math.sqrt(3)),
    ],
    [
      'sine load',
      SIMPLE,
      [{ ...uniform, value: 'w*sin(pi*x/L)' }],
      'max-deflection',
      -1 / Math.PI ** 4,
    ],
    ['a tie, leftmost', SIMPLE, [uniform], 'max-slope', -1 / 24],
    ['a tie, leftmost', SIMPLE, [uniform], 'max-shear', 1 / 2],
    [
      'a plateau, from its start',
      SIMPLE,
      [point('L/4'), point('3*L/4')],
      'max-moment-position',
      1 / 4,
    ],
    [
      'a jump, on its left',
      SIMPLE,
      [{ type: 'couple', at: 'L/2', value: 'M' }],
      'max-moment',
      1 / 2,
    ],
    [
      'a jump, on its larger side',
      SIMPLE,
      [{ type: 'couple', at: 'L/4', value: 'M' }],
      'max-moment',
      -3 / 4,
    ],
    ['no load', SIMPLE, [], 'max-deflection', 0],
  ])('%s: %s', (_, supports, loads, quantity, wanted) => {
    const answer = answerTo(supports, loads, { quantity });
    expect(answer.exact).toBeUndefined();
    expect(numberOf(answer.expr, ONES)).toBeCloseTo(wanted, 13);
  });

  it('is narrowed by from and to', () => {
    expect(answerTo(PROPPED, [uniform], { quantity: 'max-moment', from: 'L/4' }).expr).toBe(
      '9*w*L^2/128',
    );
  });

  it('is a decimal times the scale where it has no closed form', () => {
    const answer = answerTo(SIMPLE, [{ ...uniform, to: 'L/2' }], { quantity: 'max-deflection' });
    expect(answer.exact).toBe(false);
    expect(numberOf(answer.expr, ONES)).toBeCloseTo(-0.006563, 6);
  });

  it('has cases while a is open against L/2, and one formula once it is given', () => {
    const ask = (more) =>
      answerTo(
        SIMPLE,
        [point('a')],
        { quantity: 'max-deflection' },
        { assume: ['a < L'], ...more },
      );
    const { cases, expr } = ask();
    expect(cases.map(({ when }) => when)).toEqual(['a >= L/2', 'a < L/2']);
    for (const a of [0.1, 0.5, 0.8]) {
      const b = Math.min(a, 1 - a);
      const known = (-b * (1 - b * b) ** 1.5) / (9 * Math.sqrt(3));
      expect(numberOf(expr, { ...ONES, a })).toBeCloseTo(known, 13);
      expect(ask({ given: { ...ONES, a } }).value).toBeCloseTo(known, 13);
    }
  });

  it('has an expr that is real in every case', () => {
    // A couple at a gives a root that is not real once a is small.
    const { expr } = answerTo(
      SIMPLE,
      [{ type: 'couple', at: 'a', value: 'M' }],
      { quantity: 'max-deflection' },
      { assume: ['a < L'] },
    );
    for (const a of [0.1, 0.9]) {
      expect(Math.abs(numberOf(expr, { ...ONES, a }))).toBeCloseTo(
        (1 - 3 * 0.1 ** 2) ** 1.5 / (9 * Math.sqrt(3)),
        12,
      );
    }
  });

  it('takes the leftmost on the border between two cases', () => {
    const { expr } = answerTo(
      SIMPLE,
      [point('a')],
      { quantity: 'max-shear' },
      { assume: ['a < L'] },
    );
    expect([0.4, 0.5, 0.6].map((a) => numberOf(expr, { ...ONES, a }))).toEqual([0.6, 0.5, -0.6]);
  });

  it.each(['energy', 'integration', 'load-equation'])(
    'is found under a sine load by %s',
    (method) => {
      const file = problem(SIMPLE, [{ ...uniform, value: 'w*sin(pi*x/L)' }], {
        quantity: 'max-deflection',
      });
      expect(numberOf(asJson(file, { method }).answers.q.expr, ONES)).toBeCloseTo(
        -1 / Math.PI ** 4,
        14,
      );
    },
  );

  it('can fall at a hinge', () => {
    const file = problem(
      [
        { type: 'fixed', at: 0 },
        { type: 'fixed', at: 'L' },
      ],
      [point('L/2')],
      { quantity: 'max-deflection' },
    );
    expect(asJson({ ...file, beam: { ...file.beam, hinges: ['L/2'] } }).answers.q.expr).toBe(
      '-P*L^3/(48*E*I)',
    );
  });
});

describe('an unknown', () => {
  const unknown = (symbol, where) => ({ quantity: 'unknown', symbol, where });
  const cantilever = [{ type: 'fixed', at: 0 }];

  it('is the prop force that holds the tip level', () => {
    const loads = [uniform, { ...point('L'), direction: 'up' }];
    expect(
      answerTo(cantilever, loads, unknown('P', { quantity: 'deflection', at: 'L', equals: 0 }))
        .expr,
    ).toBe('3*w*L/8');
  });

  it('is the I that a deflection limit needs, in SI', () => {
    const given = { L: '6 m', w: '10 kN/m', E: '200 GPa' };
    const answer = answerTo(
      SIMPLE,
      [uniform],
      unknown('I', { quantity: 'max-deflection', equals: '-20 mm' }),
      { given },
    );
    expect(answer.value / ((5 * 1e4 * 6 ** 4) / (384 * 2e11 * 0.02))).toBeCloseTo(1, 12);
    expect(answer.unit).toBe('m^4');
  });

  it('is found by trial where the condition has no formula', () => {
    const given = { L: 6, w: 2, E: 100, I: 1 };
    const { value } = answerTo(
      SIMPLE,
      [uniform, point('L/3')],
      unknown('P', { quantity: 'max-deflection', equals: -1 }),
      { given },
    );
    const loads = [
      { type: 'distributed', from: 0, to: 6, intensity: () => -2 },
      { type: 'point', at: 2, value: -value },
    ];
    const beam = {
      supports: [
        { type: 'pin', at: 0 },
        { type: 'pin', at: 6 },
      ],
      hinges: [],
      steps: [{ from: 0, to: 6, value: 100 }],
      loads,
    };
    const exact = solveByStiffness(
      beam,
      Array.from({ length: 20 }, (_, k) => 2.7 + k / 100),
    );
    expect(Math.min(...exact.nodes.map(exact.deflection))).toBeCloseTo(-1, 4);
  });

  it('is not narrowed by what another question decided', () => {
    const where = { quantity: 'reaction', at: 0, equals: 'P/4' };
    const find = { first: { quantity: 'deflection', at: 'L/2' }, q: unknown('a', where) };
    expect(answerTo(SIMPLE, [point('a')], undefined, { given: { L: 4, a: 1 }, find }).expr).toBe(
      '3*L/4',
    );
  });

  it('has no solution when only a negative value would do', () => {
    const question = unknown('P', { quantity: 'deflection', at: 'L', equals: 0 });
    expect(faultOf(problem(cantilever, [uniform, point('L')], question)).code).toBe('no-solution');
  });
});

describe('serviceability', () => {
  const given = { L: '6 m', w: '10 kN/m', g: '2 kN/m', E: '200 GPa', I: '50e6 mm^4' };
  const loads = [uniform, { ...uniform, value: 'g', case: 'dead' }];
  const sag = (load) => (5 * load * 6 ** 4) / (384 * 2e11 * 50e-6);

  it('is governed by the live load here', () => {
    expect(answerTo(SIMPLE, loads, { quantity: 'serviceability' }, { given }).value).toBeCloseTo(
      sag(1e4) / (6 / 360),
      12,
    );
    expect(answerTo(SIMPLE, loads, { quantity: 'least-I' }, { given }).value).toBeCloseTo(
      (50e-6 * sag(1e4)) / (6 / 360),
      15,
    );
  });

  it('takes the author’s limits', () => {
    expect(
      answerTo(
        SIMPLE,
        loads,
        { quantity: 'serviceability', live: 'span/100', total: '10 mm' },
        { given },
      ).value,
    ).toBeCloseTo(sag(1.2e4) / 0.01, 12);
  });

  it('judges an overhang by its own length', () => {
    const supports = [SIMPLE[0], { type: 'roller', at: '3*L/4' }];
    // Pa²(l + a)/3EI at the tip, against a/360.
    expect(
      numberOf(answerTo(supports, [point('L')], { quantity: 'serviceability' }).expr, ONES),
    ).toBeCloseTo(1 / 48 / (0.25 / 360), 10);
  });
});

describe('other results', () => {
  it('finds an inflection point, or says that there is none', () => {
    expect(answerTo(PROPPED, [uniform], { quantity: 'inflection-point' }).expr).toBe('L/4');
    expect(faultOf(problem(SIMPLE, [uniform], { quantity: 'inflection-point' })).code).toBe(
      'no-solution',
    );
  });

  it('warns of a slope past 4.7°, and only then', () => {
    // The tip slope is PL²/2EI, and tan 4.7° is 0.0822.
    const warningsAt = (P) =>
      asJson(
        problem(
          [PROPPED[0]],
          [point('L')],
          { quantity: 'slope', at: 'L' },
          { given: { L: 1, E: 1, I: 1, P } },
        ),
      ).warnings;
    expect(warningsAt(0.16)).toEqual([]);
    expect(warningsAt(0.17)).toEqual([expect.stringContaining('4.7°')]);
  });

  it('asks for reactions, the curve and the greatest deflection when the file asks nothing', () => {
    expect(
      Object.keys(asJson({ beam: { length: 'L', supports: PROPPED, loads: [uniform] } }).answers),
    ).toEqual(['reaction_A', 'moment_A', 'reaction_B', 'curve', 'max_deflection']);
  });

  it.each(['macaulay', 'integration', 'energy'])(
    'writes one symbol for two places that are given equal, by %s',
    (method) => {
      const file = problem(
        [PROPPED[0]],
        [point('a')],
        { quantity: 'deflection', at: 'L' },
        { given: { L: 2, a: 2 } },
      );
      expect(asJson(file, { method })).toMatchObject({
        answers: { q: { expr: '-P*L^3/(3*E*I)' } },
        warnings: [expect.stringContaining('writes L for a')],
      });
    },
  );

  it('solves loads in an unknown order where the order does not matter', () => {
    const file = problem(
      SIMPLE,
      [point('a'), point('b')],
      { quantity: 'reaction', at: 'L' },
      { assume: ['a < L', 'b < L'] },
    );
    expect(asJson(file).answers.q.expr).toBe('P*(a + b)/L');
    const bent = { ...file, find: { q: { quantity: 'slope', at: 0 } } };
    expect(faultOf(bent, { method: 'integration' }).code).toBe('ambiguous-order');
  });
});

describe.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])('laws, on seed %i', (seed) => {
  const made = randomBeam(seed * 7, { dialect: 'bare', features: true, waves: false });
  const { beam } = made.file;
  const isStable = !!solveByStiffness(made.beam);
  const outcome = (model, at) =>
    isStable
      ? asJson({ beam: model, find: { q: { quantity: 'deflection', at } } }).answers.q.expr
      : faultOf({ beam: model }).code;

  it('a load at a moves b as much as the same load at b moves a', () => {
    const supports = beam.supports.map(({ type, at, k }) => ({ type, at, k }));
    const [ab, ba] = [
      [1.5, 6.25],
      [6.25, 1.5],
    ].map(([a, b]) => outcome({ ...beam, supports, loads: [point(a, 1)] }, b));
    expect(ab).toBe(ba);
  });

  it('the mirror image deflects the same', () => {
    const flip = (x) => `8 - ${x}`;
    const mirror = (part) => ({
      ...part,
      ...(part.at ? { at: flip(part.at) } : { from: flip(part.to), to: flip(part.from) }),
      ...(part.rotation && { rotation: `-${part.rotation}` }),
      ...(part.type === 'couple' && { value: `-${part.value}` }),
      ...(part.type === 'distributed' && {
        value: Array.isArray(part.value)
          ? part.value.toReversed()
          : part.value.replace('x', '8 - x'),
      }),
    });
    const image = {
      ...beam,
      hinges: beam.hinges.map(flip),
      ...Object.fromEntries(['supports', 'loads', 'EI'].map((key) => [key, beam[key].map(mirror)])),
    };
    expect(outcome(image, 8 - 2.5)).toBe(outcome(beam, 2.5));
  });
});
