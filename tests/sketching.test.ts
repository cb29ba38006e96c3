import { describe, expect, it } from 'vitest';
import { judgeSketch } from '../lib/tutor/sketching/judge-sketch';
import { padFor, SKETCHED } from '../lib/tutor/sketching/pad';
import { CASES, caseText, faultOf, solved } from './support/engine';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const { sin, cos, PI } = Math;
const [PIN, ROLLER, WALL] = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 'L' },
  { type: 'fixed', at: 0 },
];
const w = { type: 'distributed', value: 'w' };
const P = (at) => ({ type: 'point', at, value: 'P' });
const beam = (supports, loads, more) => ({ beam: { length: 'L', supports, loads, ...more } });
const SPAN = beam([PIN, ROLLER], [P('L/2')]);
const CANTILEVER = beam([WALL], [P('L')]);
const BUILT_IN = beam([WALL, { type: 'fixed', at: 'L' }], [w]);
const HINGED = beam([WALL, ROLLER], [P('L/2')], { hinges: ['L/2'] });
const hinged = (t) => (t < 0.5 ? -4 * t * t : -2 * (1 - t));

function faultsOf(file, field, f, cornersAt = []) {
  const pad = padFor(solved(file), field);
  const heights = pad.knots.map(
    ({ at, side }) => f(at + ({ left: -1e-9, right: 1e-9 }[side] ?? 0)) * 0.8,
  );
  const corners = pad.knots.flatMap(({ at }, k) => (cornersAt.includes(at) ? [k] : []));
  return [
    ...new Set(
      judgeSketch(pad, { heights, corners }).faults.map(({ diagnosis }) =>
        diagnosis.slice('sketch-'.length),
      ),
    ),
  ];
}

describe('a sketch of the deflected shape', () => {
  it.each([
    [[], SPAN, (t) => -sin(PI * t)],
    [[], SPAN, (t) => -4 * t * (1 - t)],
    [[], CANTILEVER, (t) => -t * t],
    [[], CANTILEVER, (t) => cos((PI * t) / 2) - 1],
    [[], BUILT_IN, (t) => -(sin(PI * t) ** 2)],
    [[], HINGED, hinged, [0.5]],
    [['support'], SPAN, (t) => -sin(0.8 * PI * t)],
    [['slope', 'curvature'], CANTILEVER, (t) => -t],
    [['slope', 'curvature'], BUILT_IN, (t) => -sin(PI * t)],
    [['kink'], SPAN, (t) => -1 + Math.abs(2 * t - 1), [0.5]],
    [['kink'], HINGED, hinged],
    [['curvature'], SPAN, (t) => sin(PI * t)],
    [['inflection'], SPAN, (t) => -(sin(PI * t) ** 2)],
    [['curvature'], beam([WALL], [P('L/3')]), (t) => -t * t * t],
    [['inflection'], beam([WALL, ROLLER], [w]), (t) => -12 * t ** 4 * (1 - t)],
  ])('has the faults %j: example %#', (expected, file, f, corners) => {
    expect(faultsOf(file, 'deflection', f, corners)).toEqual(expected);
  });
});

describe('a sketch of a diagram', () => {
  const UNIFORM = beam([PIN, ROLLER], [w]);
  it.each([
    [[], SPAN, 'shear', (t) => (t < 0.5 ? 1 : -0.8)],
    [[], SPAN, 'moment', (t) => 1 - Math.abs(2 * t - 1)],
    [[], UNIFORM, 'moment', (t) => sin(PI * t)],
    [['sign', 'jump'], SPAN, 'shear', (t) => 1 - 2 * t],
    [['sign'], UNIFORM, 'shear', (t) => 2 * t - 1],
    [['curvature'], SPAN, 'moment', (t) => sin(PI * t)],
    [['support', 'gradient'], CANTILEVER, 'moment', () => -1],
    [['jump'], SPAN, 'moment', (t) => (t < 0.5 ? 2 * t : 1 - t)],
  ])('has the faults %j: example %#', (expected, file, field, f) => {
    expect(faultsOf(file, field, f).sort()).toEqual(expected.sort());
  });

  it('is not counted when it is blank or malformed', () => {
    const pad = padFor(solved(SPAN), 'shear');
    for (const heights of [pad.knots.map(() => 0), [1], pad.knots.map(() => NaN), 'text'])
      expect(judgeSketch(pad, { heights, corners: [] }).verdict).toBe('invalid');
  });
});

describe('on any beam', () => {
  it.each(CASES)('the true shapes of %s pass', (name) => {
    for (const pad of SKETCHED.map((field) => padFor(solved(caseText(name)), field)))
      expect(judgeSketch(pad, pad.truth).faults).toEqual([]);
  });

  const beams = Array.from({ length: Number(process.env.SEEDS ?? 40) }, (_, seed) => ({
    seed,
    ...randomBeam(seed + 700, { dialect: 'bare', features: seed % 2 === 1 }),
  })).filter(({ file }) => !faultOf(file));
  it.each(beams)(
    'the stiffness solver’s shape passes with a shaky hand, and fails upside down: seed $seed',
    ({ file, beam: model, random }) => {
      const pad = padFor(solved(file), 'deflection');
      const places = pad.knots.map(({ at }) => at * model.length);
      const found = solveByStiffness(model, places);
      const exact = places.map((x) => found.deflection(x));
      const tallest = Math.max(...exact.map(Math.abs));
      if (tallest < 1e-12) return expect(pad.truth.heights.some(Boolean)).toBe(false);
      const heights = exact.map((height) => (0.9 * height) / tallest + random.int(-10, 10) / 1000);
      const { corners } = pad.truth;
      expect(judgeSketch(pad, { heights, corners }).faults).toEqual([]);
      expect(judgeSketch(pad, { heights: heights.map((height) => -height), corners }).verdict).toBe(
        'incorrect',
      );
    },
  );
});
