import { describe, expect, it } from 'vitest';
import { toPage } from '../components/figure/geometry';
import { heightsAfter } from '../components/stroke';
import { Guide } from '../lib/tutor/guide/guide';
import { judgeSketch } from '../lib/tutor/sketching/judge-sketch';
import { padFor } from '../lib/tutor/sketching/pad';
import { checkWorking } from '../lib/tutor/working/check-working';
import { caseText, judgeOf, solved } from './support/engine';
import { play } from './support/guided';

// Lines and strokes as students make them, which are seldom as the engine would.

const SIMPLE = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 'L' },
];
const beam = (supports, load) => ({ beam: { length: 'L', supports, loads: [load] } });
const TIP = beam([{ type: 'fixed', at: 0 }], { type: 'point', at: 'L', value: 'P' });
const MIDDLE = beam(SIMPLE, { type: 'point', at: 'L/2', value: 'P' });
const UNIFORM = beam(SIMPLE, { type: 'distributed', value: 'w' });
const SPAN = caseText('simple-point-load');
const marksOf = (file, ...lines) =>
  checkWorking(solved(file), lines.join('\n')).lines.map(({ mark }) => mark);

function guideAt(file, kind, method = 'macaulay') {
  const guide = new Guide(solved(file, { method }));
  while (guide.task.step.kind !== kind) play(guide, 'show');
  return guide;
}

describe('a line of working', () => {
  it.each([
    [UNIFORM, 'M = wx/2 (L-x)'],
    [SPAN, "EI v' = R_A/2 x^2 - W/2 <x-a>^2 + k1"],
    [TIP, 'v = 1/EI (Px^3/6 - PLx^2/2)'],
    [TIP, 'v = P/(6EI)(x^3 - 3Lx^2)'],
    [SPAN, 'M = R_A x - W[x-a]'],
    [SPAN, "EI v' = R_A x^2/2 - W{x-a}^2/2 + C1"],
    [TIP, 'M = P[x-L]'],
    [TIP, 'δ_B = PL^3/3EI (ans)'],
  ])('is true: example %#', (file, line) => expect(marksOf(file, line)).toEqual(['true']));

  it('may name a load that the problem gives as a number', () => {
    const file = {
      beam: { ...UNIFORM.beam, length: '6 m', loads: [{ type: 'distributed', value: '4 kN/m' }] },
    };
    file.beam.supports = [SIMPLE[0], { type: 'roller', at: '6 m' }];
    expect(marksOf(file, 'R_A = 3w')).toEqual(['not-understood']);
    expect(marksOf(file, 'w = 4 kN/m', 'R_A = 3w', 'R_B = 6w')).toEqual([
      'not-understood',
      'true',
      'wrong',
    ]);
  });

  it('says where a lettered point is, when the line about it is wrong', () => {
    const [{ mark, message }] = checkWorking(solved(TIP), 'v_A = -PL^3/3EI').lines;
    expect([mark, message]).toEqual(['wrong', expect.stringContaining('at x = 0')]);
  });

  it('may have square brackets in a final answer', () => {
    const curve = '(W(L-a)x^3/(6L) - W[x-a]^3/6 - Wa(L-a)(2L-a)x/(6L))/(EI)';
    const [{ question }] = solved(SPAN).answers.filter(({ result }) => result.kind === 'curve');
    expect(judgeOf(SPAN, question.id)(curve).verdict).toBe('correct');
  });
});

describe('a guided step', () => {
  it('takes a loosely spaced product', () =>
    expect(play(guideAt(UNIFORM, 'moment-equation'), 'wx/2 (L-x)')).toEqual(['correct']));

  it('costs nothing for a wall’s couple drawn the other way', () =>
    expect(play(guideAt(TIP, 'equilibrium'), 'M_A + PL = 0')).toEqual([
      expect.stringMatching(/^invalid: .*clockwise/),
    ]));

  it('names what is wrong only where that is so', () => {
    expect(play(guideAt(SPAN, 'equilibrium'), 'R_A = R_B')).toEqual(['no-load']);
    expect(play(guideAt(TIP, 'moment-equation'), '-Px')).toEqual(['origin-reversed']);
  });

  it('takes two conditions in one line', () => {
    const guide = guideAt(SPAN, 'boundary-condition');
    const before = guide.done.length;
    play(guide, 'v(L) = 0, v(0) = 0');
    expect(guide.done.slice(before).map(({ outcome }) => outcome)).toEqual(['correct', 'correct']);
  });

  it('asks for a new name where a constant is used again', () => {
    const guide = guideAt(SPAN, 'integrate', 'integration');
    while (guide.task.ask.level !== 'slope' || guide.task.ask.constant === 'C_1')
      play(guide, 'show');
    expect(play(guide, '-R_B (L-x)^2/2 + C1')).toEqual([expect.stringMatching(/another segment/)]);
  });
});

describe('a freehand stroke', () => {
  function faultsOf(file, field, ...corners) {
    const pad = padFor(solved(file), field);
    const points = corners.slice(1).flatMap(([at, height], k) =>
      Array.from({ length: 21 }, (_, n) => {
        const [from, low] = corners[k];
        const x = toPage(from + ((at - from) * n) / 20) + 2 * Math.sin(n);
        return { x, height: low + ((height - low) * n) / 20 };
      }),
    );
    const heights = heightsAfter(pad.knots, Array(pad.knots.length).fill(0), points);
    return judgeSketch(pad, { heights, corners: [] }).faults.map(({ diagnosis }) => diagnosis);
  }
  const along = (f) => Array.from({ length: 25 }, (_, k) => [k / 24, f(k / 24)]);

  it.each([0.49, 0.5, 0.51])('may outline the shear from the axis, with a drop at %f', (at) => {
    const [up, down] = [0.7, -0.7];
    const outline = [0, 0, at, at, 1, 1].map((x, k) => [x, [0, up, up, down, down, 0][k]]);
    expect(faultsOf(MIDDLE, 'shear', ...outline)).toEqual([]);
    expect(faultsOf(MIDDLE, 'shear', ...outline.toReversed())).toEqual([]);
  });

  it('is faulted as a triangle under a uniform load, but not under a point load', () => {
    const triangle = along((t) => 0.9 - 0.9 * Math.abs(2 * t - 1));
    expect(faultsOf(MIDDLE, 'moment', ...triangle)).toEqual([]);
    expect(faultsOf(UNIFORM, 'moment', ...triangle)).toEqual(['sketch-curvature']);
    expect(faultsOf(UNIFORM, 'moment', ...along((t) => 3.6 * t * (1 - t)))).toEqual([]);
  });

  it('is faulted for a sharp V, or a peak far to one side', () => {
    expect(faultsOf(MIDDLE, 'deflection', ...along((t) => Math.abs(2 * t - 1) - 1))).toEqual([
      'sketch-kink',
    ]);
    expect(faultsOf(MIDDLE, 'deflection', ...along((t) => -1.2 * t * (1 - t ** 14)))).toContain(
      'sketch-peak',
    );
  });
});
