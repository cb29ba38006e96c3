import { describe, expect, it } from 'vitest';
import { shapeOf } from '../lib/mechanics/frame/shape';
import { shapeChoices } from '../lib/tutor/sketching/frame-shapes';
import {
  asJson,
  caseText,
  faultOf,
  judgeOf,
  latexOf,
  numberOf,
  renderStrictly,
  solved,
  UGLY,
} from './support/engine';
import { solveFrame } from './support/frame-stiffness';
import { randomFrame } from './support/random-frame';

describe('a random frame', () => {
  it.each(Array.from({ length: Number(process.env.SEEDS ?? 80) }, (_, seed) => seed))(
    'agrees with the stiffness method: seed %i',
    (seed) => {
      const { frame, names, turns } = randomFrame(seed);
      if (names.length < 2) return expect(faultOf({ frame }).code).toBe('invalid');
      if (!solveFrame(frame, 1000)) return expect(faultOf({ frame }).code).toBe('unstable');
      const [stiff, stiffer] = [1e8, 1e9].map((rigid) => solveFrame(frame, rigid));
      const node = names[seed % names.length];
      const asked = [
        ...['displacement-x', 'displacement-y', ...(turns(node) ? ['rotation'] : [])].map(
          (quantity, axis) => [{ quantity, node }, (found) => found.movement(node, axis)],
        ),
        ...frame.supports.flatMap((support) =>
          ['reaction-x', 'reaction-y', 'reaction-moment'].map((quantity, axis) => [
            { quantity, node: support.node },
            (found) => found.reaction(support.node, axis),
          ]),
        ),
        ...frame.members.map(({ from, to }, k) => [
          { quantity: 'axial-force', member: [to, from] },
          (found) => found.tension(k),
        ]),
      ];
      const file = {
        frame,
        find: Object.fromEntries(asked.map(([question], k) => [`q${k}`, question])),
      };
      // A member that is forced to stretch and cannot has a force that grows with its stand-in stiffness.
      if (
        frame.members.some(
          (_, k) => Math.abs(stiffer.tension(k)) > 5 * Math.abs(stiff.tension(k)) + 1000,
        )
      )
        return expect(faultOf(file).code).toBe('no-solution');

      const json = asJson(file, { method: seed % 2 ? 'energy' : 'unit-load' });
      asked.forEach(([question, measure], k) => {
        const wanted = measure(stiffer) + (measure(stiffer) - measure(stiff)) / 9;
        const { value, expr } = json.answers[`q${k}`];
        expect(Math.abs(value - wanted), JSON.stringify(question)).toBeLessThan(
          2e-4 * (0.05 + Math.abs(wanted)),
        );
        if (expr) expect(numberOf(expr)).toBeCloseTo(value, 7);
      });
      for (const latex of latexOf(json))
        expect([renderStrictly(latex).length > 0, UGLY.test(latex) && latex]).toEqual([
          true,
          false,
        ]);
      const { moves } = shapeOf(solved(file).analysis);
      names.forEach((name, k) =>
        [0, 1].forEach((axis) =>
          expect(Math.abs(moves[k][axis] - stiffer.movement(name, axis))).toBeLessThan(
            1e-3 * (0.05 + Math.abs(moves[k][axis])),
          ),
        ),
      );
    },
  );
});

const chain = (...names) => names.slice(1).map((to, k) => ({ from: names[k], to }));
const held = (type, ...nodes) => nodes.map((node) => ({ type, node }));
const PORTAL = {
  nodes: { A: [0, 0], B: [0, 'h'], C: ['L', 'h'], D: ['L', 0] },
  members: chain(...'ABCD'),
};
const SWAY = [{ type: 'point', node: 'B', value: 'P', direction: 'right' }];
const VALUES = { L: 3, h: 2, P: 5, w: 7, E: 11, I: 13, A: 17, alpha: 0.01, T: 19 };

describe('a textbook frame', () => {
  const threeBars = {
    nodes: { O: [0, 0], B: ['-L', 'h'], C: [0, 'h'], D: ['L', 'h'] },
    members: [...'BCD'].map((to) => ({ from: 'O', to, type: 'bar', EA: 'E*A' })),
    supports: held('pin', ...'BCD'),
  };
  it.each([
    [
      { ...PORTAL, supports: held('pin', 'A', 'D'), loads: SWAY },
      { quantity: 'displacement-x', node: 'B' },
      'P*h^2*(2*h + L)/(12*E*I)',
    ],
    [
      {
        ...PORTAL,
        supports: held('pin', 'A', 'D'),
        loads: [{ type: 'distributed', member: ['B', 'C'], value: 'w' }],
      },
      { quantity: 'reaction-x', node: 'A' },
      'w*L^3/(4*h*(2*h + 3*L))',
    ],
    [
      { ...PORTAL, supports: held('fixed', 'A', 'D'), loads: SWAY },
      { quantity: 'reaction-moment', node: 'A' },
      'P*h*(3*h + L)/(2*(6*h + L))',
    ],
    [
      { ...threeBars, loads: [{ type: 'point', node: 'O', value: 'P' }] },
      { quantity: 'axial-force', member: ['O', 'C'] },
      'P/(1 + 2*(h/sqrt(h^2 + L^2))^3)',
    ],
    [
      {
        nodes: { A: [0, 0], B: ['L', 0] },
        members: [{ from: 'A', to: 'B', type: 'bar', EA: 'E*A' }],
        supports: held('pin', 'A', 'B'),
        loads: [{ type: 'thermal', member: ['A', 'B'], alpha: 'alpha', change: 'T' }],
      },
      { quantity: 'axial-force', member: ['A', 'B'] },
      '-E*A*alpha*T',
    ],
    [
      {
        nodes: { A: [0, 0], B: ['L', 0], C: ['2*L', 0] },
        members: chain(...'ABC'),
        hinges: ['B'],
        supports: [...held('fixed', 'A'), ...held('roller', 'C')],
        loads: [{ type: 'point', node: 'B', value: 'P' }],
      },
      { quantity: 'rotation', node: 'B', member: ['B', 'C'] },
      'P*L^2/(3*E*I)',
    ],
  ])('is solved in symbols: example %#', (frame, q, wanted) => {
    expect(numberOf(asJson({ frame, find: { q } }).answers.q.expr, VALUES)).toBeCloseTo(
      numberOf(wanted, VALUES),
      11,
    );
  });

  it('is solved in units, and takes directions in words', () => {
    const file = {
      given: { E: '200 GPa', I: '50e6 mm^4' },
      frame: {
        nodes: { A: [0, 0], B: [0, '3 m'] },
        members: chain('A', 'B'),
        supports: held('fixed', 'A'),
        loads: [{ ...SWAY[0], value: '10 kN' }],
      },
      find: { q: { quantity: 'displacement-x', node: 'B' } },
    };
    expect(asJson(file).answers.q).toMatchObject({ value: expect.closeTo(0.009, 12), unit: 'm' });
    expect(
      ['9 mm to the right', '9 mm →', '9 mm left'].map((text) => judgeOf(file, 'q')(text).verdict),
    ).toEqual(['correct', 'correct', 'incorrect']);
  });

  it('offers one true shape among some that each break a rule', () => {
    const faults = (file) =>
      shapeChoices(solved(file))
        .map(({ fault }) => fault?.diagnosis ?? 'true')
        .sort();
    expect(faults(caseText('frame-bent-cantilever'))).toEqual([
      'sketch-direction',
      'sketch-kink',
      'sketch-slope',
      'true',
    ]);
    expect(
      faults({ frame: { ...threeBars, loads: [{ type: 'point', node: 'O', value: 'P' }] } }),
    ).toEqual(['sketch-curvature', 'sketch-direction', 'sketch-support', 'true']);
  });
});

describe('a faulty frame', () => {
  const sound = { ...PORTAL, supports: held('pin', 'A', 'D'), loads: SWAY };
  it.each([
    [{ hinges: ['B', 'C'] }, 'unstable', /B and C can move sideways/],
    [{ supports: held('roller', 'A', 'D') }, 'unstable', /all of it can move sideways/],
    [{ supports: held('pin', 'A') }, 'unstable', /B, C and D can swing/],
    [{ nodes: { ...PORTAL.nodes, C: [0, 'h'] } }, 'invalid', /from B to C has no length/],
    [{ members: chain('A', 'B', 'C', 'Z') }, 'invalid', /There is no node “Z”/],
    [{ loads: [{ type: 'misfit', member: ['A', 'C'], value: 'e' }] }, 'invalid', /No member joins/],
    [
      { hinges: ['B'], loads: [{ type: 'couple', node: 'B', value: 'M' }] },
      'invalid',
      /B is a pin/,
    ],
    [{ members: [...PORTAL.members, { from: 'B', to: 'A' }] }, 'invalid', /Two members join/],
    [
      {
        members: [...PORTAL.members, { from: 'A', to: 'D' }],
        loads: [{ type: 'misfit', member: ['A', 'D'], value: 'e' }],
      },
      'no-solution',
      /AD is forced to change length/,
    ],
  ])('is refused: example %#', (change, code, message) => {
    expect(faultOf({ frame: { ...sound, ...change } })).toMatchObject({
      code,
      message: expect.stringMatching(message),
      line: 1,
    });
  });

  it('is not solved by a beam’s method', () => {
    expect(faultOf({ frame: sound }, { method: 'macaulay' }).code).toBe('method-not-applicable');
  });
});

it('shows the terms of a frame’s check', () => {
  const frame = {
    nodes: { A: [0, 0], B: [0, 'h'], C: ['b', 'h'] },
    members: [
      { from: 'A', to: 'B' },
      { from: 'B', to: 'C' },
    ],
    supports: [{ type: 'fixed', node: 'A' }],
    loads: [{ type: 'point', node: 'C', value: 'P' }],
  };
  const { steps } = asJson({ frame, find: { q: { quantity: 'rotation', node: 'C' } } });
  const sums = steps.at(-1).latex.map((line) => line.replaceAll(' ', '').replace(/^.*?=/, ''));
  expect(sums).toEqual(['0', 'P-P=0', '-Pb+Pb=0']);
});

it('has no force where none acts, though it is solved in decimals', () => {
  // Both loads go straight into the pins under them.
  const beam = (from, to, EI) => ({ from, to, EI });
  const file = {
    frame: {
      nodes: { A: [8, 0], B: [3, 3], C: [8, 3], D: [4, 6], E: [3, 0] },
      members: [
        { from: 'A', to: 'B', type: 'bar', EA: 70 },
        ...[beam('B', 'C', 200), beam('A', 'D', 400), beam('A', 'E', 300), beam('D', 'E', 300)],
        { ...beam('E', 'C', 400), EA: 300 },
      ],
      supports: [...'ACD'].map((node) => ({ type: 'pin', node })),
      loads: [...'CD'].map((node, k) => ({
        type: 'point',
        node,
        value: 9 - k,
        direction: 'right',
      })),
    },
    find: {
      bar: { quantity: 'axial-force', member: ['A', 'B'] },
      across: { quantity: 'reaction-x', node: 'A' },
      moved: { quantity: 'displacement-x', node: 'B' },
    },
  };
  const json = asJson(file);
  expect(json.steps.map(({ id }) => id)).toContain('solve-redundants');
  expect(latexOf(json).join()).not.toMatch(/10\^\{-\d\d/);
  for (const id of Object.keys(file.find))
    expect([json.answers[id].value, judgeOf(file, id)('0').verdict]).toEqual([0, 'correct']);
});
