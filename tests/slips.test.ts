import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { equationToText, toText } from '../lib/algebra/print-text';
import { flawedSolutions } from '../lib/tutor/flawed';
import { judge } from '../lib/tutor/judge';
import { outcomesOf } from '../lib/tutor/outcomes';
import { SLIPS } from '../lib/tutor/slips';
import { checkWorking } from '../lib/tutor/working/check-working';
import { CASES, caseText, judgeOf, OTHER_CASES, solved } from './support/engine';
import { linesOf } from './support/marks';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const PIN = { type: 'pin', at: 0 };
const SIMPLE = [PIN, { type: 'roller', at: 'L' }];
const WALL = [{ type: 'fixed', at: 0 }];
const w = (more) => ({ type: 'distributed', value: 'w', ...more });
const P = (at) => ({ type: 'point', at, value: 'P' });
const couple = (at) => ({ type: 'couple', at, value: 'M' });
const v = (at) => ({ quantity: 'deflection', at });
const R = (at) => ({ quantity: 'reaction', at });
const beam = (supports, loads, q, more = {}) => ({
  beam: { length: 'L', supports, loads, ...more },
  find: { q },
});
const stock = (name, q) => ({ ...parse(caseText(name)), find: { q } });
const overhang = [PIN, { type: 'roller', at: 'L/2' }];

// Each wrong answer was worked out by making the slip, apart from the engine.
const EXAMPLES = [
  ['dropped-constant', beam(SIMPLE, [w()], v()), 'w(2Lx^3 - x^4)/24EI'],
  ['dropped-constant', stock('cantilever-fixed-on-the-right', v()), 'P(3L^2x - x^3)/6EI'],
  ['dropped-constant', stock('cantilever-fixed-on-the-right', v(0)), '36.85 mm'],
  ['integration-factor', beam(WALL, [P('L')], v()), 'P(x^3 - Lx^2)/EI'],
  ['expanded-bracket', stock('cantilever-inner-load', v()), 'P(x^3 - 3ax^2 - (x-a)^3)/6EI'],
  ['uncancelled-load', beam(WALL, [w({ to: 'L/2' })], v('L')), '-wL^4/8EI'],
  ['uncancelled-load', beam(SIMPLE, [w({ to: 'L/2' })], { quantity: 'moment' }), '3wLx/8 - wx^2/2'],
  ['missing-load', beam(WALL, [w(), P('L')], v('L')), '-wL^4/8EI'],
  ['wrong-support', beam(SIMPLE, [w()], v('L/2')), '-wL^4/384EI'],
  ['wrong-support', beam([...WALL, SIMPLE[1]], [w()], R('L')), 'wL/2'],
  ['resultant-position', beam(SIMPLE, [w({ value: [0, 'w'] })], R(0)), 'wL/4'],
  ['resultant-position', beam(SIMPLE, [w({ value: [0, 'w'] })], R(0)), 'wL/3'],
  [
    'midspan-assumed',
    beam(SIMPLE, [w({ value: [0, 'w'] })], { quantity: 'max-deflection' }),
    '-5wL^4/768EI',
  ],
  ['midspan-assumed', stock('simple-end-couple', { quantity: 'max-deflection-position' }), 'L/2'],
  ['under-load-assumed', beam(SIMPLE, [P('L/4')], { quantity: 'max-deflection' }), '-3PL^3/256EI'],
  ['lesser-peak', beam(overhang, [P('L')], { quantity: 'max-deflection' }), 'PL^3/(72√3 EI)'],
  ['wrong-side', beam(SIMPLE, [P('L/4')], { quantity: 'shear', at: 'L/4' }), '3P/4'],
  ['other-reaction', beam(SIMPLE, [P('L/4')], R(0)), 'P/4'],
  ['couple-sign', beam(WALL, [P('L'), couple('L')], v('L')), '-PL^3/3EI - ML^2/2EI'],
  ['couple-power', beam(SIMPLE, [couple('L/2')], { quantity: 'moment' }), 'Mx/L - M<x-L/2>'],
  ['load-direction', beam(WALL, [w(), P('L')], v('L')), 'PL^3/3EI - wL^4/8EI'],
  ['load-as-resultant', beam(SIMPLE, [w()], v('L/2')), '-wL^4/48EI'],
  ['triangle-reversed', beam(WALL, [w({ value: ['w', 0] })], v('L')), '-11wL^4/120EI'],
  ['triangle-as-uniform', beam(WALL, [w({ value: ['w', 0] })], v('L')), '-wL^4/8EI'],
  ['position-from-wrong-end', stock('cantilever-inner-load', v('L')), '-P(L-a)^2(2L+a)/6EI'],
  [
    'uniform-rigidity',
    beam(WALL, [P('L')], v('L'), {
      EI: [
        { to: 'L/2', value: '2*E*I' },
        { from: 'L/2', value: 'E*I' },
      ],
    }),
    '-PL^3/3EI',
  ],
  ['rigid-spring', stock('spring-prop', R('L')), '3wL/8'],
  ['support-movement', stock('settlement-and-temperature', R('L')), '3EId/L^3 - 3EIαT/2hL'],
  ['missing-support', beam([...WALL, SIMPLE[1]], [w()], v('L/2')), '-17wL^4/384EI'],
  ['missing-reaction', beam(WALL, [w()], { quantity: 'moment' }), 'wLx - wx^2/2'],
  ['bracket-origin', beam(SIMPLE, [P('L/2')], { quantity: 'moment' }), 'Px/2 - Px<x-L/2>^0'],
  ['unraised-power', stock('cantilever-inner-load', v()), 'P(x^3/6 - ax^2/2 - <x-a>^2/2)/EI'],
  ['hinge-continuous', beam([...WALL, SIMPLE[1]], [w()], R('L'), { hinges: ['L/3'] }), '3wL/8'],
  ['centroid-wrong-end', beam(WALL, [P('L')], v('L')), '-PL^3/6EI'],
  ['spandrel-area', beam(WALL, [w()], { quantity: 'slope', at: 'L' }), '-wL^3/4EI'],
  ['rigid-rotation', beam(WALL, [P('L/2')], v('L')), '-PL^3/24EI'],
  ['deviation-for-deflection', beam(SIMPLE, [P('L/2')], v('L/4')), '5PL^3/768EI'],
  ['dummy-zeroed-early', beam(WALL, [w()], v('L/2')), '0'],
  ['energy-half', beam(WALL, [w()], v('L')), '-wL^4/16EI'],
];

describe('a slip', () => {
  it.each(EXAMPLES)('%s is named, example %#', (id, file, text) => {
    const { verdict, slip } = judgeOf(file, 'q')(text);
    expect([verdict, slip?.id]).toEqual(['incorrect', id]);
  });

  it('is here for every slip', () => {
    expect(new Set(EXAMPLES.map(([id]) => id))).toEqual(new Set(SLIPS.map(({ id }) => id)));
  });
});

describe('a wrong answer that no slip explains', () => {
  it.each([
    [
      beam(WALL, [w(), P('L')], v('L')),
      '-PL^3/3EI - wL^4/7EI',
      /from P is right, but what comes from w is not/,
    ],
    [beam(SIMPLE, [w()], v('L/2')), '-5wL^4/383EI', /number in front/],
    [beam(SIMPLE, [w()], v()), '-wx^2L^2/70EI', /a deflection at B, where the roller/],
    [beam(WALL, [w()], v()), '-wxL^3/8EI', /a slope at A, where the fixed support/],
    [stock('cantilever-inner-load', v()), '-Px^2(3a-x)/6EI', /not in segment 2/],
  ])('still gets a clue, and no slip: %#', (file, text, message) => {
    expect(judgeOf(file, 'q')(text)).toMatchObject({
      verdict: 'incorrect',
      message: expect.stringMatching(message),
    });
    expect(judgeOf(file, 'q')(text).slip).toBeUndefined();
  });
});

describe('a flawed solution', () => {
  it('first goes wrong where its slip is made', () => {
    const solution = solved(beam(SIMPLE, [w({ to: 'L/2' }), couple('3*L/4')], v()));
    const places = flawedSolutions(solution).map(({ slip, steps, firstBad }) => [
      slip.id,
      steps[firstBad].id,
    ]);
    expect(Object.fromEntries(places)).toMatchObject({
      'resultant-position': 'equilibrium-moment-B',
      'uncancelled-load': 'moment',
      'couple-sign': 'moment',
      'integration-factor': 'integrate-slope',
      'unraised-power': 'integrate-deflection',
      'dropped-constant': 'curve-slope',
    });
  });

  // The checker has its own mechanics, and knows nothing of how the flaw was made.
  it.each(OTHER_CASES.filter((name) => /tee|frame|collapse/.test(name)))(
    'has its first wrong line in the step that it blames: %s',
    (name) => {
      const solution = solved(caseText(name));
      const all = flawedSolutions(solution);
      expect(all.length).toBeGreaterThan(0);
      for (const { slip, steps, firstBad } of all) {
        const lines = steps.flatMap((own, step) =>
          linesOf([own]).map((equation) => ({
            step,
            text: equationToText(equation),
          })),
        );
        const { firstWrong } = checkWorking(solution, lines.map(({ text }) => text).join('\n'));
        expect(lines[firstWrong - 1]?.step, slip.id).toBe(firstBad);
      }
    },
  );

  it.each(CASES)('can be made for %s', (name) => {
    expect(flawedSolutions(solved(caseText(name))).length).toBeGreaterThan(0);
  });
});

describe('on random beams', () => {
  const made = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, k) => ({
    seed: k,
    ...randomBeam(k + 7000, {
      dialect: ['symbols', 'bare'][k % 2],
      features: k % 4 > 1,
      waves: false,
    }),
  }));

  it.each(made.filter(({ beam }) => solveByStiffness(beam)))(
    'each slip is diagnosed as itself, or as one with the same result: seed $seed',
    ({ file, stations, random }) => {
      const solution = solved({
        ...file,
        find: {
          point: v(random.pick(stations).at),
          curve: v(),
          reaction: R(file.beam.supports[0].at),
        },
      });
      const { write } = solution.context;
      for (const answer of solution.answers) {
        const written = outcomesOf(solution, answer).flatMap(({ slip, result }) => {
          if (!result()) return [];
          const { value, curve } = result();
          return {
            id: slip.id,
            text: `(${toText(value ? write.value(value) : write.factoredSeries(curve.brackets, curve.divisor))})*7/7`,
          };
        });
        for (const { id, text } of written) {
          const { verdict, slip, diagnosis } = judge(solution, answer, text);
          // A small slip in terminating decimals can fall within the 1% that decimals are allowed.
          if (verdict === 'correct' && /\d\.\d/.test(text)) continue;
          const same = written.filter((other) => other.text === text).map((other) => other.id);
          expect([...same, 'sign'], `${id}: ${text}`).toContain(slip?.id ?? diagnosis);
        }
      }
    },
  );
});
