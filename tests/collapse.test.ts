import { describe, expect, it } from 'vitest';
import { asJson, faultOf, latexOf, numberOf, renderStrictly, solved, UGLY } from './support/engine';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const find = { q: { quantity: 'collapse-factor' } };

/** The greatest first variable for which every row, times the variables, is at most 1. The simplex method. */
function maximise(rows) {
  const width = rows[0].length;
  const table = [...rows.map((row) => [...row, 1]), [-1, ...Array(width).fill(0)]];
  for (let round = 0; round < 5000; round++) {
    const column = table.at(-1).findIndex((value, k) => k < width && value < -1e-10);
    if (column < 0) return table.at(-1)[width];
    const ratios = rows.map((_, k) =>
      table[k][column] > 1e-7 ? table[k][width] / table[k][column] : Infinity,
    );
    const best = ratios.indexOf(Math.min(...ratios));
    if (ratios[best] === Infinity) return Infinity;
    const pivot = table[best].map((value, k) => (k === column ? 1 : value) / table[best][column]);
    table.forEach(
      (row, n) =>
        (table[n] =
          n === best
            ? pivot
            : row.map((value, k) => (k === column ? 0 : value) - row[column] * pivot[k])),
    );
  }
  throw new Error('The simplex method did not stop.');
}

/** By the lower-bound theorem: the greatest factor that some moments in equilibrium carry without passing 1. */
function lowerBound(model) {
  const supports = model.supports.map(({ type, at }) => ({
    at,
    type: { spring: 'pin', 'rotational-spring': 'guided' }[type] ?? type,
  }));
  const loads = model.loads.filter(({ type }) => type !== 'thermal');
  const posts = [
    ...new Set([
      0,
      model.length,
      ...[...supports, ...loads].flatMap(({ at, from, to }) => at ?? [from, to]),
    ]),
  ].sort((a, b) => a - b);
  const sections = posts
    .slice(1)
    .flatMap((to, k) =>
      Array.from({ length: 121 }, (_, n) => posts[k] + 1e-9 + ((to - posts[k] - 2e-9) * n) / 120),
    );
  const momentsOf = (beam) => {
    const found = solveByStiffness(beam);
    const places = [...new Set(supports.map(({ at }) => at))];
    const points = [
      ...places.flatMap((at) => [
        { type: 'point', at, value: found.reaction(at) },
        { type: 'couple', at, value: found['reaction-moment'](at) },
      ]),
      ...beam.loads,
    ];
    return sections.map((x) =>
      points.reduce((sum, { type, at, value, from, to, intensity }) => {
        if (type !== 'distributed')
          return sum + (at < x ? (type === 'point' ? value * (x - at) : -value) : 0);
        const h = Math.max(0, Math.min(to, x) - from) / 40;
        return (
          sum +
          Array.from(
            { length: 41 },
            (_, k) =>
              ((k % 40 ? 2 + 2 * (k % 2) : 1) * h * intensity(from + k * h) * (x - from - k * h)) /
              3,
          ).reduce((a, b) => a + b)
        );
      }, 0),
    );
  };
  // Moving one support at a time gives every state of self-stress.
  const moved = supports.flatMap(({ type, at }) => [
    ...(type === 'guided' ? [] : [{ at, settlement: 1 }]),
    ...(type === 'fixed' || type === 'guided' ? [{ at, rotation: 1 }] : []),
  ]);
  const turning = (at) =>
    supports.some((support) => support.at === at && /fixed|guided/.test(support.type));
  const bearing = (at) =>
    supports.some((support) => support.at === at && support.type !== 'guided');
  const rigid = [...new Set(supports.map(({ at }) => at))].map((at) => ({
    at,
    type: turning(at) ? (bearing(at) ? 'fixed' : 'guided') : 'pin',
  }));
  const fields = [
    momentsOf({ ...model, supports: rigid, loads }),
    ...moved.map((move) =>
      momentsOf({
        ...model,
        loads: [],
        supports: rigid.map((support) =>
          support.at === move.at ? { ...support, ...move } : support,
        ),
      }),
    ),
  ];
  const size = (field) => Math.max(...field.map(Math.abs));
  if (size(fields[0]) < 1e-7) return Infinity;
  const states = fields
    .slice(1)
    .filter((field) => size(field) > 1e-6)
    .map((field) => field.map((value) => value / size(field)));
  return maximise(
    sections.flatMap((_, k) =>
      [1, -1].map((sign) =>
        [fields[0][k], ...states.flatMap((state) => [state[k], -state[k]])].map(
          (value) => sign * value,
        ),
      ),
    ),
  );
}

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
