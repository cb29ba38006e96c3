import { describe, expect, it } from 'vitest';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { CONVENTIONS } from '../lib/problem/convention';
import { asJson, faultOf, latexOf, numberOf, renderStrictly, solved, UGLY } from './support/engine';
import { randomBeam, symmetricBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const FIELDS = ['deflection', 'slope', 'moment', 'shear'];
const DIALECTS = ['bare', 'si', 'us', 'symbols', 'positions'];
const SEEDS = Number(process.env.SEEDS ?? 5);
const FIRST = Number(process.env.FIRST_SEED ?? 1);

function trials(features) {
  return DIALECTS.flatMap((dialect, k) =>
    Array.from({ length: SEEDS }, (_, n) => ({
      dialect,
      features,
      seed: (FIRST + n) * 10 + k + (features ? 5 : 0),
    })),
  );
}

function questionsFor({ file, beam, stations, random }) {
  const points = [0, 1].map(() => ({
    ...random.pick(stations),
    side: random.pick(['left', 'right']),
  }));
  return [
    ...FIELDS.map((quantity) => ({ quantity })),
    ...FIELDS.flatMap((quantity) => points.map((point) => ({ quantity, ...point }))),
    ...['reaction', 'reaction-moment'].flatMap((quantity) =>
      file.beam.supports.map(({ at }, k) => ({ quantity, at, x: beam.supports[k].at })),
    ),
  ];
}

const asFind = (questions) =>
  Object.fromEntries(
    questions.map(({ quantity, at, side }, k) => [`q${k}`, { quantity, at, side }]),
  );

/** Errors are measured against the largest value that the quantity takes anywhere on the beam. */
function sizesOf(exact, { length, steps }) {
  const largest = (field) =>
    Math.max(
      ...exact.nodes.flatMap((x) =>
        ['left', 'right'].map((side) => Math.abs(exact[field](x, side))),
      ),
    );
  const EI = steps[0].value;
  const moment = Math.max(
    largest('moment'),
    largest('shear') * length,
    (largest('slope') * EI) / length / 100,
    1e-3,
  );
  const slope = Math.max(largest('slope'), (moment * length) / EI / 100, 1e-6);
  return {
    moment,
    shear: moment / length,
    slope,
    deflection: Math.max(largest('deflection'), slope * length),
    reaction: moment / length,
    'reaction-moment': moment,
  };
}

function expectClose(actual, wanted, size, what) {
  expect(Math.abs(actual - wanted) / size, `${what}: ${actual} against ${wanted}`).toBeLessThan(
    1e-6,
  );
}

function suits(method, { loads }) {
  if (method === 'superposition') return !loads.some((load) => load.isCurved || load.isWave);
  return method !== 'moment-area' || !loads.some((load) => load.isWave);
}

const symmetric = Array.from({ length: 2 * SEEDS }, (_, n) => ({
  dialect: 'mirror',
  seed: FIRST + n,
}));
const make = (seed, kind) =>
  kind.dialect === 'mirror' ? symmetricBeam(seed) : randomBeam(seed, kind);

describe.each([...trials(false), ...trials(true), ...symmetric])(
  'seed $seed in $dialect',
  ({ seed, ...kind }) => {
    it('agrees with the stiffness method by every method, and renders', () => {
      const made = make(seed, kind);
      const { beam, values, stations, random } = made;
      const between = stations.slice(1).map(({ x }, k) => 0.4 * x + 0.6 * stations[k].x);
      const exact = solveByStiffness(beam, [...stations.map(({ x }) => x), ...between]);
      const questions = questionsFor(made);
      const file = { ...made.file, find: asFind(questions) };
      if (!exact) return expect(faultOf(file)?.code).toBe('unstable');
      const sizes = sizesOf(exact, beam);

      const formulas = METHOD_IDS.flatMap((method) => {
        const options = {
          method,
          convention: random.pick(CONVENTIONS),
          coordinates: random.pick(['own', undefined, undefined]),
          diagrams: random.pick(['areas', 'sections', undefined]),
        };
        if (!suits(method, beam)) {
          expect(faultOf(file, options)?.code).toBe('method-not-applicable');
          return [];
        }
        const json = asJson(file, options);
        questions.forEach(({ quantity, x, side }, k) => {
          const { expr, value } = json.answers[`q${k}`];
          const what = `${method} ${quantity} at ${x}`;
          for (const at of x === undefined ? between : [x]) {
            expectClose(
              numberOf(expr, { ...values, x: at }),
              exact[quantity](at, side),
              sizes[quantity],
              what,
            );
          }
          if (x !== undefined && !made.file.assume)
            expectClose(value, exact[quantity](x, side), sizes[quantity], what);
        });
        for (const latex of new Set(latexOf({ ...json, answers: {} })))
          expect(latex).not.toMatch(UGLY);
        for (const latex of new Set(latexOf(json))) renderStrictly(latex);
        json.steps.forEach(({ text, dependsOn }, k) => {
          expect(text).not.toMatch(/NaN|undefined|\[object| {2}/);
          expect(json.steps.slice(0, k).map(({ id }) => id)).toEqual(
            expect.arrayContaining(dependsOn),
          );
        });
        return [questions.map(({ x }, k) => x !== undefined && json.answers[`q${k}`].expr)];
      });
      // Exact values have one printed form, so equal text is exact agreement.
      for (const other of formulas) expect(other).toEqual(formulas[0]);
    });

    it('finds each maximum, and draws every figure', () => {
      const { beam, file, values } = make(seed, kind);
      const grid = Array.from({ length: 25 }, (_, k) => (beam.length * k) / 24);
      const exact = solveByStiffness(beam, kind.dialect === 'positions' ? [] : grid);
      if (!exact) return expect(faultOf(file)?.code).toBe('unstable');
      const names = [
        ...FIELDS.map((field) => `max-${field}`),
        'max-deflection-position',
        'max-moment-position',
      ];
      const given = file.assume
        ? Object.fromEntries(
            Object.entries(values).map(([name, value]) => [name, value.toFixed(9)]),
          )
        : file.given;
      const problem = {
        ...file,
        given,
        find: Object.fromEntries(names.map((quantity) => [quantity, { quantity }])),
      };
      const json = asJson(problem);
      const sizes = sizesOf(exact, beam);
      for (const field of FIELDS) {
        const { value } = json.answers[`max-${field}`];
        const seen = exact.nodes.flatMap((x) =>
          ['left', 'right'].map((side) => Math.abs(exact[field](x, side))),
        );
        expect(Math.abs(value)).toBeGreaterThan(Math.max(...seen) - 1e-6 * sizes[field]);
        const x = json.answers[`max-${field}-position`]?.value;
        if (x === undefined) continue;
        // A node very close to another would spoil the solver's own accuracy.
        const node =
          solveByStiffness(beam).nodes.find((other) => Math.abs(other - x) < 2e-3 * beam.length) ??
          x;
        const there = solveByStiffness(beam, [node]);
        const miss = Math.min(
          ...['left', 'right'].map((side) => Math.abs(there[field](node, side) - value)),
        );
        expect(miss / sizes[field]).toBeLessThan(Math.abs(node - x) < 1e-8 ? 1e-5 : 1e-3);
      }
      for (const latex of latexOf(json)) renderStrictly(latex);
      for (const method of METHOD_IDS.filter((id) => suits(id, beam))) {
        const { steps } = solved({ ...file, find: { v: { quantity: 'deflection' } } }, { method });
        expect(JSON.stringify(steps.map((step) => step.sketch?.() ?? 0))).not.toContain('null');
      }
    });
  },
);
