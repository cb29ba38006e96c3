import { describe, expect, it } from 'vitest';
import {
  asJson,
  faultOf,
  judgeOf,
  latexOf,
  numberOf,
  renderStrictly,
  solved,
  UGLY,
} from './support/engine';
import { lowerBound } from './support/lower-bound';
import { randomBeam } from './support/random-beam';

const find = { q: { quantity: 'collapse-factor' } };

describe('the collapse of a random beam', () => {
  const beams = Array.from({ length: Number(process.env.SEEDS ?? 70) }, (_, seed) => ({
    seed,
    ...randomBeam(seed + 2000, { dialect: 'bare', features: seed % 2 === 1 }),
  })).filter(({ file }) => !faultOf({ ...file, find: { q: { quantity: 'shear', at: 0 } } }));
  it.each(beams)('agrees with the lower-bound theorem: seed $seed', ({ file, beam }) => {
    const plastic = { beam: { ...file.beam, Mp: 10 }, find };
    const wanted = 10 * lowerBound(beam);
    if (wanted === Infinity) return expect(faultOf(plastic).code).toBe('no-solution');
    const json = asJson(plastic);
    // Sampled at only some sections, the lower bound comes out a little high.
    expect(json.answers.q.value / wanted).toBeGreaterThan(1 - 3e-4);
    expect(json.answers.q.value / wanted).toBeLessThan(1 + 1e-5);
    for (const latex of latexOf(json))
      expect([renderStrictly(latex).length > 0, UGLY.test(latex) && latex]).toEqual([true, false]);
    expect(JSON.stringify(solved(plastic).exhibits.map((draw) => draw()))).not.toContain('null');
  });
});

it('offers no mechanism whose free hinge would slide to a support', () => {
  // The overhang governs: 10 = λ(2·3²/2 + 14·2). In the span, the factor falls all the way to the support.
  const { steps, answers } = asJson({
    beam: {
      length: 8,
      Mp: 10,
      supports: [3, 8].map((at) => ({ type: 'pin', at })),
      loads: [
        { type: 'distributed', value: 2 },
        { type: 'point', at: 1, value: 14 },
      ],
    },
    find,
  });
  expect(answers.q.value).toBeCloseTo(10 / 37, 10);
  expect(steps.map(({ title }) => title)).not.toContain('Where the hinge forms');
});

it('shows a factor under a sine load as one decimal, which can be pasted back', () => {
  const file = {
    beam: {
      length: 'L',
      Mp: 'Mp',
      supports: [
        { type: 'pin', at: 0 },
        { type: 'fixed', at: 'L' },
      ],
      loads: [
        { type: 'distributed', value: '5*P/L * sin(pi*x/L/4)' },
        { type: 'point', at: 'L/2', value: 'P' },
      ],
    },
    find,
  };
  // With hinges at midspan and at the wall, 1.5/(1/4 + 20(4 sin(π/8) − √2)/π²) is 3.086.
  const [shown] = asJson(file).steps.find(({ id }) => id === 'answer-q').latex;
  expect(shown).toMatch(/\{3\.086 M_\{p\}\}\{P L\}$/);
  expect(judgeOf(file, 'q')(shown).verdict).toBe('correct');
});

describe('a textbook collapse', () => {
  const at = (type, ...places) => places.map((place) => ({ type, at: place }));
  const P = (place, value = 'P') => ({ type: 'point', at: place, value });
  const w = (more) => ({ type: 'distributed', value: 'w', ...more });
  const file = (supports, loads, more) => ({
    beam: { length: 'L', Mp: 'Mp', supports, loads },
    find,
    ...more,
  });
  const PROPPED = [...at('fixed', 0), ...at('roller', 'L')];
  const VALUES = { L: 3, a: 1.1, P: 5, Q: 2, w: 7, Mp: 11, M: 13 };

  it.each([
    [file(at('fixed', 0), [P('L')]), 'Mp/(P*L)'],
    [file(at('pin', 0, 'L'), [w()]), '8*Mp/(w*L^2)'],
    [file(at('pin', 0, 'L'), [w({ value: [0, 'w'] })]), '9*sqrt(3)*Mp/(w*L^2)'],
    [file(at('fixed', 0, 'L'), [w()]), '16*Mp/(w*L^2)'],
    [file(at('fixed', 0, 'L'), [P('a')], { assume: ['a < L'] }), '2*Mp*L/(P*a*(L - a))'],
    [file(PROPPED, [P('L/2')]), '6*Mp/(P*L)'],
    [file(PROPPED, [P('L/3'), P('2*L/3')]), '4*Mp/(P*L)'],
    [file(at('pin', 0, 'L/2', 'L'), [w()]), '4*(6 + 4*sqrt(2))*Mp/(w*L^2)'],
    [file(at('pin', 0, 'L/3', '2*L/3', 'L'), [P('L/2')]), '24*Mp/(P*L)'],
    [file(at('fixed', 0, 'L'), [{ type: 'couple', at: 'L/2', value: 'M' }]), '2*Mp/M'],
  ])('has its closed form: example %#', (problem, wanted) => {
    const { expr, exact } = asJson(problem).answers.q;
    expect([numberOf(expr, VALUES) / numberOf(wanted, VALUES), exact]).toEqual([
      expect.closeTo(1, 12),
      undefined,
    ]);
  });

  it('gives the cases where the symbols decide which span fails', () => {
    const { expr, cases } = asJson(file(at('pin', 0, 'L/2', 'L'), [P('L/4'), P('3*L/4', 'Q')]))
      .answers.q;
    expect(cases.length).toBeGreaterThan(1);
    expect(
      [
        [5, 4],
        [4, 5],
      ].map(([first, second]) => numberOf(expr, { ...VALUES, P: first, Q: second })),
    ).toEqual([0, 1].map(() => expect.closeTo((12 * 11) / (5 * 3), 12)));
  });

  it('forms its hinges in order', () => {
    // The walls reach Mp at wL²/12, three quarters of the way to collapse; a propped wall at 3PL/16, eight ninths.
    const order = (problem) => asJson(problem).steps.find(({ id }) => id === 'hinge-order').text;
    expect(order(file(at('fixed', 0, 'L'), [w()]))).toMatch(
      /Hogging, at A, at 0\.750.*Hogging, at B, at 0\.750.*Sagging, near x = 0\.500L, at λ_c/,
    );
    expect(order(file(PROPPED, [P('L/2')]))).toMatch(
      /Hogging, at A, at 0\.889.*Sagging, at x = L\/2, at λ_c/,
    );
  });

  it('needs a plastic moment, and loads that bend it', () => {
    expect(faultOf({ beam: { length: 1, supports: at('fixed', 0) }, find }).message).toMatch(
      /needs the beam’s plastic moment/,
    );
    expect(faultOf(file(at('pin', 0, 'L'), [P(0)])).code).toBe('no-solution');
  });
});

it('places a forming hinge in the problem’s own length', () => {
  const beam = {
    length: '5*L/3',
    Mp: 'Mp',
    supports: [
      { type: 'pin', at: 0 },
      { type: 'roller', at: 'L' },
      { type: 'fixed', at: '5*L/3' },
    ],
    loads: [{ type: 'distributed', to: 'L', value: 'w' }],
  };
  const step = asJson({ beam, find }).steps.find(({ id }) => id === 'hinge-order');
  // The first hinge forms inside the loaded span, a little short of its middle.
  expect(step.text).toMatch(/near x = 0\.4\d+L,/);
});
