import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../lib/tutor/expectations';
import { Guide } from '../lib/tutor/guide/guide';
import { hintsFor } from '../lib/tutor/guide/hints';
import { promptFor } from '../lib/tutor/guide/prompts';
import { OTHER_SLIPS } from '../lib/tutor/slips/other-models';
import {
  asJson,
  caseText,
  judgeOf,
  latexOf,
  OTHER_CASES,
  renderStrictly,
  solved,
  UGLY,
} from './support/engine';
import { rewritten } from './support/guided';

describe.each(OTHER_CASES)('%s', (name) => {
  const text = caseText(name);

  it('has its known answers, tidily set', () => {
    const solution = solved(text);
    expect(solution.problem.expect.size).toBeGreaterThan(0);
    expect(checkExpectations(solution)).toEqual([]);
    for (const latex of latexOf(asJson(text))) {
      expect(latex).not.toMatch(UGLY);
      renderStrictly(latex);
    }
  });

  it('can be guided to the end, with three hints at each step', () => {
    const guide = new Guide(solved(text));
    while (guide.task) {
      const { task, course } = guide;
      expect(promptFor(course.solution, task).words).not.toEqual([]);
      expect(hintsFor(task, 3)).toHaveLength(3);
      const [line] = rewritten(course.solution, task);
      const { verdict, message } = guide.answer(line).judgement;
      expect(verdict, `${task.key}: ${line}: ${message}`).toBe('correct');
    }
    expect(guide.score.total).toBeGreaterThan(0);
  });
});

// Each wrong answer below was worked apart from the engine.

const plate = (width, height, z, y, more) => ({
  shape: 'rectangle',
  width,
  height,
  centre: [z, y],
  ...more,
});
const section = (parts, q, more) => ({ section: { parts, ...more }, find: { q } });
/** Area 24, centroid at 5, Iz = 36 + 4 + 2·12·2² = 136. */
const TEE = [plate(2, 6, 0, 3), plate(6, 2, 0, 7)];
/** Area 48, centroid at 22/3, and the area is halved at 8.5. */
const WIDE_TEE = [plate(2, 8, 0, 4), plate(16, 2, 0, 9)];
/** Areas of 12 at (1, 3) and (5, 1): Iz = 64, Iy = 136, Iyz = −48. */
const ANGLE = [plate(2, 6, 1, 3), plate(6, 2, 5, 1)];
const IZ = { quantity: 'Iz' };

const elbow = (more, loads = [{ type: 'point', node: 'C', value: 'P' }]) => ({
  frame: {
    nodes: { A: [0, 0], B: [0, 'h'], C: ['a', 'h'] },
    members: [
      { from: 'A', to: 'B', ...more },
      { from: 'B', to: 'C' },
    ],
    supports: [{ type: 'fixed', node: 'A' }],
    loads,
  },
  find: { q: { quantity: 'displacement-y', node: 'C' } },
});
const propped = (q) => ({
  frame: {
    nodes: { A: [0, 0], B: ['L', 0] },
    members: [{ from: 'A', to: 'B' }],
    supports: [
      { type: 'fixed', node: 'A' },
      { type: 'roller', node: 'B' },
    ],
    loads: [{ type: 'distributed', member: ['A', 'B'], value: 'w' }],
  },
  find: { q },
});
const P = (at, more) => ({ type: 'point', at, value: 'P', ...more });
const collapse = (right, ...loads) => ({
  beam: {
    length: 'L',
    Mp: 'Mp',
    supports: [
      { type: 'fixed', at: 0 },
      { type: right, at: 'L' },
    ],
    loads,
  },
  find: { q: { quantity: 'collapse-factor' } },
});
const w = { type: 'distributed', value: 'w' };
const strip = (value, more) => ({
  beam: {
    length: 1,
    EI: 1,
    theory: 'large',
    supports: [{ type: 'fixed', at: 0 }],
    loads: [P(1, { value, ...more })],
  },
  find: { q: { quantity: 'slope', at: 1 } },
});
const sag = (file) => ({ ...file, find: { q: { quantity: 'deflection', at: 1 } } });

const WRONG = [
  ['parallel-axis-omitted', section(TEE, IZ), '40'],
  ['parallel-axis-unsquared', section(TEE, IZ), '88'],
  ['own-moment-omitted', section(TEE, IZ), '96'],
  ['axes-swapped', section([plate(2, 6, 0, 0)], IZ), '4'],
  ['centroid-midway', section(TEE, IZ), '160'],
  ['hole-added', section([plate(6, 6, 0, 0), plate(3, 4, 0, 0, { hole: true })], IZ), '124'],
  [
    'modular-ratio',
    section([plate(2, 6, 0, 0, { E: 1 }), plate(1, 6, 1.5, 0, { E: 10 })], IZ),
    '54',
  ],
  ['product-ignored', section(ANGLE, { quantity: 'stress', at: [2, 6] }, { Mz: 64 }), '-4'],
  ['fibre-from-origin', section(TEE, { quantity: 'stress', at: [0, 8] }, { Mz: 136 }), '-8'],
  // About the centroid: (22/3)² + (2/3)² + 32·5/3.
  ['plastic-axis-at-centroid', section(WIDE_TEE, { quantity: 'plastic-modulus' }), '107.6'],
  [
    'missing-load',
    elbow({}, [
      { type: 'point', node: 'C', value: 'P' },
      { type: 'point', node: 'B', value: 'Q', direction: 'right' },
    ]),
    '-Qah^2/(2EI)',
  ],
  ['wrong-support', propped({ quantity: 'rotation', node: 'B' }), 'wL^3/(24EI)'],
  ['stretching-omitted', elbow({ EA: 'k' }), '-Pa^3/(3EI) - Pa^2h/(EI)'],
  ['member-omitted', elbow(), '-Pa^3/(3EI)'],
  [
    'free-strain-sign',
    elbow({}, [
      { type: 'point', node: 'C', value: 'P' },
      { type: 'misfit', member: ['A', 'B'], value: 'd' },
    ]),
    '-Pa^3/(3EI) - Pa^2h/(EI) - d',
  ],
  ['redundant-ignored', propped({ quantity: 'reaction-y', node: 'A' }), 'wL'],
  ['first-hinge', collapse('roller', P('L/2')), '16Mp/(3PL)'],
  ['midspan-assumed', collapse('roller', w), '12Mp/(wL^2)'],
  // With the span's hinge under the left load: 5·Mp·θ = P·(2L/3 + L/3)·θ.
  ['wrong-mechanism', collapse('roller', P('L/3'), P('2L/3')), '5Mp/(PL)'],
  ['hinge-work', collapse('roller', P('L/2')), '4Mp/(PL)'],
  ['swept-area', collapse('fixed', w, P('L/2')), '8Mp/(wL^2 + PL)'],
  ['linear-theory', sag(strip(1)), '-0.3333'],
  // θ = s − s²/2, and Simpson's rule gives ∫ sin θ ds = 0.3239.
  ['undeformed-arms', sag(strip(1)), '-0.3239'],
  // The tabled slope under a dead load.
  ['follower-confused', strip(2, { follower: true }), '-0.78175'],
];

describe('a slip in a section, a frame, a collapse or an elastica', () => {
  it.each(WRONG)('%s is named', (id, file, text) =>
    expect(judgeOf(file, 'q')(text)).toMatchObject({ verdict: 'incorrect', diagnosis: id }),
  );

  it('has an example above', () =>
    expect(WRONG.map(([id]) => id)).toEqual(OTHER_SLIPS.map(({ id }) => id)));
});
