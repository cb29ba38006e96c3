import { describe, expect, it } from 'vitest';
import { equationToText } from '../lib/algebra/print-text';
import { proseToText } from '../lib/derivation/prose';
import { Guide } from '../lib/tutor/guide/guide';
import { hintsFor } from '../lib/tutor/guide/hints';
import { promptFor } from '../lib/tutor/guide/prompts';
import { afterTry, Mastery } from '../lib/tutor/revision/mastery';
import { solved } from './support/engine';
import { play } from './support/guided';

// Every line here was worked apart from the engine.

const SIMPLE = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 'L' },
];
const WALL = [{ type: 'fixed', at: 0 }];
const w = { type: 'distributed', value: 'w' };
const P = (at) => ({ type: 'point', at, value: 'P' });
const FORCES = 'A vertical force at A; A vertical force at B';
const AT_WALL = 'A vertical force at A; A couple at A';
const solution = (supports, loads, at, method = 'macaulay', more = {}) =>
  solved(
    {
      assume: JSON.stringify(loads).includes('"a"') ? ['a < L'] : [],
      beam: { length: 'L', supports, loads },
      find: { q: { quantity: 'deflection', at } },
      ...more,
    },
    { method },
  );
const start = (...model) => new Guide(solution(...model));

/** Plays lines that are all right, and leaves the guide after them. */
function after(guide, ...lines) {
  expect(play(guide, ...lines).map((verdict, k) => `${lines[k]}: ${verdict}`)).toEqual(
    lines.map((line) => `${line}: correct`),
  );
  return guide;
}

function finish(guide, ...lines) {
  expect(after(guide, ...lines).task).toBeUndefined();
  expect(guide.score.earned).toBe(guide.score.total);
}

const STATICS = [FORCES, 'R_A L = P(L-a)', 'P(L-a)/L', 'R_A + R_B = P', 'Pa/L'];
const spanAtMoment = () => after(start(SIMPLE, [P('a')], 'a'), ...STATICS);
const spanAtIntegral = () => after(spanAtMoment(), 'R_A x - P<x-a>', 'R_A x - P<x-a>');
const spanAtConditions = () =>
  after(spanAtIntegral(), 'R_A x^2/2 - P<x-a>^2/2 + C1', 'R_A x^3/6 - P<x-a>^3/6 + C1 x + C2');

/** R_A is 56/3 kN. */
function twoLoadsAtMoment() {
  const supports = [SIMPLE[0], { type: 'roller', at: '6 m' }];
  const loads = [
    { type: 'point', at: '2 m', value: '10 kN' },
    { type: 'distributed', value: '4 kN/m' },
  ];
  const more = {
    given: { E: '200 GPa', I: '80e6 mm^4' },
    beam: { length: '6 m', supports, loads },
  };
  const guide = start([], [], '2 m', 'macaulay', more);
  return after(guide, FORCES, '6R_A = 112', '56/3', 'R_A + R_B = 34', '46/3');
}

describe('any valid route', () => {
  it('takes moments about another point, the constants in the other order, and the conditions from the right', () =>
    finish(
      start(SIMPLE, [P('a')], 'a'),
      FORCES,
      'ΣM_A = 0: R_B L - Pa = 0, so R_B = Pa/L',
      'ΣM_B = P(L-a) - R_A L = 0',
      'R_A = P - R_B',
      'M = R_A x for x < a; M = R_B (L-x) for x > a',
      'EI d²v/dx² = M = R_A x - P<x-a>',
      "EIv' = R_A x^2/2 - P<x-a>^2/2 + C2",
      'EIv = R_A x^3/6 - P<x-a>^3/6 + C2 x + C1',
      'v = 0 at x = L',
      'v(0) = 0',
      'C1 = 0',
      '-Pa(L-a)(2L-a)/6L',
      'Pa^2(L-a)^2/3EIL down',
    ));

  it('uses symmetry in place of a support', () =>
    finish(
      start(SIMPLE, [w], 'L/2'),
      FORCES,
      'R_A = R_B',
      'R_A + R_B = wL',
      'wL/2',
      'wL/2',
      'wx(L-x)/2',
      'wx(L-x)/2',
      'wLx^2/4 - wx^3/6 + A',
      'wLx^3/12 - wx^4/24 + Ax + B',
      "v'(L/2) = 0",
      '-wL^3/24',
      'v(0) = 0',
      '0',
      '-5wL^4/384EI',
    ));

  it('keeps (L − x) whole, which gives the constants other values', () =>
    finish(
      start(WALL, [P('L')], 'L', 'integration'),
      AT_WALL,
      'R_A = P',
      'M_A = PL',
      '-P(L-x)',
      '-P(L-x)',
      'P(L-x)^2/2 + C1',
      '-P(L-x)^3/6 + C1 x + C2',
      "v'(0) = 0",
      '-PL^2/2',
      'v(0) = 0',
      'PL^3/6',
      '-PL^3/3EI',
    ));

  it('may be in rounded numbers, with or without units', () =>
    finish(
      new Guide(
        solved(
          {
            given: { E: '200 GPa', I: '80e6 mm^4' },
            beam: {
              length: '6 m',
              supports: [SIMPLE[0], { type: 'roller', at: '6 m' }],
              loads: [{ type: 'point', at: '2 m', value: '10 kN' }],
            },
            find: { q: { quantity: 'deflection', at: '2 m' } },
          },
          { method: 'macaulay' },
        ),
      ),
      FORCES,
      '6R_A - 40 = 0',
      '6.67 kN up',
      'R_B + 6.67 - 10 = 0',
      '3330 N',
      '6.67x - 10<x-2>',
      '6.67x - 10<x-2>',
      '3.33x^2 - 5<x-2>^2 + C1',
      '1.11x^3 - 1.67<x-2>^3 + C1x + C2',
      'v(0) = 0, so C2 = 0',
      'v(6) = 0',
      '-22.2',
      '2.22 mm down',
    ));

  it('gives a redundant by superposition', () =>
    finish(
      new Guide(
        solved(
          {
            beam: { length: 'L', supports: [...WALL, SIMPLE[1]], loads: [w] },
            find: { q: { quantity: 'reaction', at: 'L' } },
          },
          { method: 'superposition' },
        ),
      ),
      `${AT_WALL}; A vertical force at B`,
      'R_A + R_B = wL',
      'M_A + R_B L = wL^2/2',
      '-wL^4/8EI',
      'R_B L^3/3EI',
      'v(L) = 0',
      '3wL/8',
      'wL^2/8',
      '5wL/8',
    ));

  it('does not count a line that is true but says nothing, or answers another step', () => {
    expect(
      play(
        after(start(SIMPLE, [P('a')], 'a'), ...STATICS.slice(0, 3)),
        '2R_A L = 2P(L-a)',
        '1 = 1',
        'R_B = x',
      ),
    ).toEqual(
      [/nothing new/, /nothing new/, /Say where/].map((text) => expect.stringMatching(text)),
    );
    const guide = after(spanAtMoment(), 'R_A x - P<x-a>');
    expect(play(guide, "EIv'' = M", 'V = R_A', 'R_A x for x < a')).toEqual(
      [/out in full/, /asks for EI v″/, /Cover all/].map((text) => expect.stringMatching(text)),
    );
    expect(guide.moves).toEqual([]);
  });
});

describe('a wrong step', () => {
  it.each([
    ['wrong-support', () => start(SIMPLE, [w], 0), `${FORCES}; A couple at A`],
    [
      'resultant-position',
      () => after(start(SIMPLE, [{ ...w, value: [0, 'w'] }], 0), FORCES),
      'R_A L - (wL/2)(L/2) = 0',
    ],
    ['missing-load', () => after(start(SIMPLE, [w, P('a')], 0), FORCES), 'R_A + R_B = wL'],
    ['other', () => after(start(SIMPLE, [P('a')], 0), FORCES), 'R_A L = 7Pa', 'incorrect'],
    ['missing-load', spanAtMoment, 'R_A x'],
    ['expanded-bracket', spanAtMoment, 'R_A x - P(x-a)'],
    ['load-direction', spanAtMoment, 'R_A x + P<x-a>'],
    ['bracket-origin', spanAtMoment, 'R_A x - Px<x-a>^0'],
    ['sign', spanAtMoment, 'P<x-a> - R_A x'],
    ['missing-load', twoLoadsAtMoment, 'R_A x - 10<x-2>'],
    ['missing-load', twoLoadsAtMoment, '18.7x - 2x^2'],
    ['missing-load', twoLoadsAtMoment, '18700x - 2000x^2'],
    ['missing-load', twoLoadsAtMoment, '56x/3 - 2x^2; 56x/3 - 2x^2'],
    ['load-direction', twoLoadsAtMoment, 'M = 18.67x - 2x^2 + 10<x-2>'],
    ['one-segment', spanAtMoment, 'R_A x - 3P<x-a>'],
    ['dropped-constant', spanAtIntegral, 'R_A x^2/2 - P<x-a>^2/2'],
    ['integration-factor', spanAtIntegral, 'R_A x^2 - P<x-a>^2 + C1'],
    ['unraised-power', spanAtIntegral, 'R_A x^2/2 - P<x-a> + C1'],
    ['term-sign', spanAtIntegral, 'R_A x^2/2 + P<x-a>^2/2 + C1'],
    ['wrong-support', spanAtConditions, "v'(0) = 0"],
    ['boundary-condition', spanAtConditions, "v'(L/2) = 0"],
    ['sign', () => after(spanAtConditions(), 'v(0) = 0', '0', 'v(L) = 0'), 'Pa(L-a)(2L-a)/6L'],
    [
      'centroid-wrong-end',
      () =>
        after(
          start(WALL, [P('L')], 'L', 'moment-area'),
          AT_WALL,
          'R_A = P',
          'M_A = PL',
          '-PL^2/2EI',
        ),
      'L/3',
    ],
    [
      'rigid-rotation',
      () => after(start(WALL, [P('L/2')], 'L', 'superposition'), AT_WALL, 'R_A = P', 'M_A = PL/2'),
      '-PL^3/24EI',
    ],
    [
      'dummy-zeroed-early',
      () =>
        after(start(WALL, [w], 'L', 'energy'), AT_WALL, 'R_A = wL', 'M_A = wL^2/2', '-w(L-x)^2/2'),
      '∂M/∂Q = 0',
    ],
  ])('is named %s: example %#', (id, guide, line, expected = id) => {
    expect(play(guide(), line)).toEqual([expected]);
  });
});

describe('follow-through', () => {
  const wrongReaction = (value) => {
    const guide = after(start(SIMPLE, [w], 'L/2'), FORCES, 'R_A L = wL^2/2');
    play(guide, value, 'go on');
    return guide;
  };

  it('gives half credit to what follows, and full credit to what is true anyway', () => {
    const guide = wrongReaction('wL/3');
    expect(
      play(
        guide,
        'R_A + R_B = wL',
        '2wL/3',
        'wLx/3 - wx^2/2',
        'wLx/3 - wx^2/2',
        'wLx^2/6 - wx^3/6 + C1',
        'wLx^3/18 - wx^4/24 + C1x + C2',
        'v(0) = 0',
        '0',
        'v(L) = 0',
        'wL^3/72',
        '-wL^3/72',
        '-wL^4/384EI',
      ),
    ).toEqual([
      'correct',
      'follows',
      'follows',
      'follows',
      'follows',
      'follows',
      'correct',
      'correct',
      'correct',
      'sign',
      'follows',
      'follows',
    ]);
    expect(guide.done.map(({ credit }) => credit)).toEqual([
      1, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 0.5, 1, 1, 1, 0.375, 0.5,
    ]);
  });

  it('gives none after a trivial value', () => {
    for (const value of ['0', '1', 'L']) {
      const guide = wrongReaction(value);
      expect(play(guide, 'R_A + R_B = wL', `wL - ${value}`)).toEqual(['correct', 'follows']);
      expect(guide.done.at(-1).credit).toBe(0);
    }
  });

  it('lets a student come back to the truth', () => {
    expect(
      play(wrongReaction('wL/3'), 'R_A + R_B = wL', 'wL/2', 'wLx/2 - wx^2/2', 'wLx/2 - wx^2/2'),
    ).toEqual(Array(4).fill('correct'));
  });

  it.each([
    ['wLx/3 - wx^2', 'resultant-position'],
    ['R_A x - wx^2', 'resultant-position'],
    ['wLx/3 + wx^2/2', 'load-direction'],
    // This has the slip too, but not the reaction that the student went on from.
    ['wLx/2 - wx^2', 'incorrect'],
  ])('traces a second wrong line, %s, from the first: %s', (line, diagnosis) => {
    const guide = wrongReaction('wL/3');
    expect(play(guide, 'R_A + R_B = wL', '2wL/3', line).at(-1)).toBe(diagnosis);
  });

  it('names no slip that leaves no place for the line that the student went on from', () => {
    const propped = () =>
      after(start([...WALL, SIMPLE[1]], [w], 'L/2'), `${AT_WALL}; A vertical force at B`);
    const [sound, astray] = [propped(), propped()];
    play(sound, 'M_A + R_B L = wL^2/2');
    play(astray, 'M_A + R_B L = wL^2/5', 'go on');
    expect([sound, astray].flatMap((guide) => play(guide, 'R_A = wL'))).toEqual([
      'missing-support',
      'incorrect',
    ]);
  });

  it('goes on from a wrong integral and a wrong condition', () => {
    const guide = after(
      start(WALL, [P('L')], 'L'),
      AT_WALL,
      'R_A = P',
      'M_A = PL',
      'Px - PL',
      'Px - PL',
    );
    expect(
      play(
        guide,
        'Px^2 - PLx + C1',
        'go on',
        'Px^3/3 - PLx^2/2 + C1x + C2',
        "v'(L/4) = 0",
        'go on',
        '3PL^2/16',
        'v(0) = 0',
        '0',
        'PL^3/48EI',
      ),
    ).toEqual([
      'integration-factor',
      'on',
      'follows',
      'boundary-condition',
      'on',
      'follows',
      'correct',
      'correct',
      'follows',
    ]);
  });

  it('is not offered where nothing can be worked from the line', () => {
    expect(play(spanAtIntegral(), 'R_A x^2/2 - P<x-a>^2/2', 'go on')).toEqual([
      'dropped-constant',
      'stuck',
    ]);
  });

  it('is the same when the moves are replayed', () => {
    const guide = wrongReaction('wL/3');
    play(guide, 'R_A + R_B = wL', 'show', 'wLx/3');
    const moves = [...guide.done.flatMap((stage) => stage.moves), ...guide.moves];
    const again = new Guide(solution(SIMPLE, [w], 'L/2'), [...moves, moves[0]]);
    expect([again.score, again.task.key, again.moves]).toEqual([
      guide.score,
      'function:moment',
      guide.moves,
    ]);
    expect(play(again, 'wLx/3 - wx^2/2')).toEqual(['follows']);
  });
});

describe('hints', () => {
  it('go from a nudge to the step itself, and each costs a quarter', () => {
    const guide = spanAtMoment();
    const hints = hintsFor(guide.task, 3);
    expect(hints.map(({ level }) => level)).toEqual(['nudge', 'principle', 'set-up']);
    expect(hints[2].equations.map(equationToText)).toEqual(['M(x) = □x + □⟨x − a⟩']);
    expect([0, 0].flatMap((free) => guide.hint(free)).map(({ text }) => text)).toEqual([
      'nudge',
      'principle',
    ]);
    play(guide, 'R_A x - P<x-a>');
    expect(guide.done.at(-1).credit).toBe(0.5);
    expect([2, 2].flatMap((free) => guide.hint(free)).map(({ kind }) => kind)).toEqual([
      'hint',
      'show',
    ]);
    expect(guide.done.at(-1)).toMatchObject({ outcome: 'shown', credit: 0 });
  });

  it('fade as a skill is mastered, and come back when it is not', () => {
    const free = (...results) =>
      new Mastery(
        new Map([
          [
            'integration',
            results.reduce((memory, isSuccess) => afterTry(memory, isSuccess, 0), undefined),
          ],
        ]),
      ).freeHints('integration');
    expect([
      free(),
      free(true),
      free(true, true),
      free(false, false),
      free(true, true, false, false),
    ]).toEqual([2, 1, 0, 3, 2]);
  });

  it('offer the same conditions at every place', () => {
    const guide = spanAtConditions();
    const { picks, words } = promptFor(guide.course.solution, guide.task);
    expect(proseToText(words)).not.toMatch(/pin|roller|zero/);
    expect(picks.map(({ conditions }) => conditions.join()).sort()).toEqual(
      ['0', 'L', 'L/2', 'a'].map((x) => `v(${x}) = 0,v′(${x}) = 0`).sort(),
    );
  });
});
