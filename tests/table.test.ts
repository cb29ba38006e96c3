import { describe, expect, it } from 'vitest';
import { METHOD_IDS } from '../lib/mechanics/beam/methods';
import { asJson, caseText, faultOf, latexOf, numberOf, renderStrictly } from './support/engine';
import { seeded } from './support/random-beam';
import { solveContact } from './support/stiffness';

const weight = { type: 'distributed', value: 'w' };
const find = { lifted: { quantity: 'lift-off-length' }, tip: { quantity: 'max-deflection' } };
const rod = (table, assume, loads = [weight], more = {}) => ({
  assume,
  beam: { length: 'L', supports: [{ type: 'table', ...table }], loads },
  find,
  ...more,
});
const VALUES = { L: 11, a: 1.3, w: 2, P: 0.7, E: 5, I: 3 };
const valueOf = (json, id, values = VALUES) => numberOf(json.answers[id].expr, values);

describe('a rod on a table', () => {
  it.each(METHOD_IDS)('lifts off for √2·a, either way round, by %s', (method) => {
    const [right, left] = [{ to: 'L - a' }, { from: 'a' }].map((table) =>
      asJson(rod(table, ['3*a < L']), { method }),
    );
    expect(right.answers.lifted.expr).toBe('sqrt(2)*a');
    expect(left.answers.lifted.expr).toBe('sqrt(2)*a');
    expect(valueOf(left, 'tip')).toBeCloseTo(valueOf(right, 'tip'), 12);
  });

  it('derives the result, and does not recite it', () => {
    const ids = asJson(caseText('table-overhang')).steps.map(({ id }) => id);
    const story = [
      'no-tipping',
      'flat-part',
      'lift-off-C',
      'free-body',
      'contact-condition-C',
      'contact-root-C',
    ];
    expect(ids.filter((id) => story.includes(id))).toEqual(story);
  });

  it('lifts further under a load at the tip', () => {
    // Level at lift-off: wb³/24 = Mb/6, with M the hogging moment at the edge.
    const loads = [weight, { type: 'point', at: 'L', value: 'P' }];
    const json = asJson(
      rod({ to: 'L - a' }, ['3*a < L', 'P < w*a'], loads, { assume: ['4*a < L', 'P < w*a'] }),
    );
    const { a, w, P } = VALUES;
    expect(valueOf(json, 'lifted')).toBeCloseTo(Math.sqrt((4 * ((w * a * a) / 2 + P * a)) / w), 12);
  });

  it('is lifted for 2P/w by a pull at its end', () => {
    const loads = [weight, { type: 'point', at: 'L', value: 'P', direction: 'up' }];
    expect(asJson(rod({}, ['4*P < w*L'], loads)).answers.lifted.expr).toBe('2*P/w');
  });

  it('rests on its end and the edge when it is too short to lie flat', () => {
    expect(asJson(rod({ to: 'L - a' }, ['2*a < L < 2.4*a'])).answers.lifted.expr).toBe('L - a');
  });

  it('is unstable when it tips, or when nothing holds it down', () => {
    expect(faultOf(rod({ to: 'L/3' }))).toMatchObject({
      code: 'unstable',
      message: expect.stringContaining('tips over the right'),
    });
    expect(faultOf(rod({}, [], [{ ...weight, direction: 'up' }])).code).toBe('unstable');
  });

  it('asks when the symbols leave open how it lies', () => {
    expect(faultOf(rod({ to: 'L - a' }, ['2*a < L']))).toMatchObject({
      code: 'ambiguous-order',
      message: expect.stringContaining('√2·a or L − a'),
    });
    expect(faultOf(rod({ to: 'L - a' }, ['a < L'])).code).toBe('ambiguous-order');
  });

  it.each(Array.from({ length: Number(process.env.SEEDS ?? 24) }, (_, k) => k))(
    'agrees with a contact solver, seed %i',
    (seed) => {
      const { int, pick, chance } = seeded(seed + 900);
      const table = { from: pick([0, 0, int(1, 4)]), to: 0 };
      table.to = table.from && chance(0.3) ? 12 : 12 - int(1, 5);
      const points = Array.from({ length: int(0, 2) }, () => ({
        type: 'point',
        at: pick([0, 12, 12, int(0, 12)]),
        value: -int(1, 6) / 2,
      }));
      const couples =
        table.to < 12 && chance(0.3) ? [{ type: 'couple', at: 12, value: pick([-2, 1, 20]) }] : [];
      const loads = [...points, ...couples];
      const spread = { type: 'distributed', from: 0, to: 12, intensity: () => -1 };
      const exact = solveContact(
        {
          supports: [],
          hinges: [],
          steps: [{ from: 0, to: 12, value: 100 }],
          loads: [spread, ...loads],
        },
        table,
        10 * (table.to - table.from),
        Array.from({ length: 25 }, (_, k) => k / 2),
      );
      const entries = loads.map((load) => ({
        ...load,
        direction: load.type === 'point' ? 'up' : 'ccw',
      }));
      const file = {
        beam: {
          length: 12,
          EI: 100,
          supports: [{ type: 'table', ...table }],
          loads: [{ ...weight, value: 1 }, ...entries],
        },
      };
      if (!exact) return expect(faultOf(file).code).toBe('unstable');
      const json = asJson(file, { method: pick(METHOD_IDS) });
      const tallest = Math.max(...exact.nodes.map((x) => Math.abs(exact.deflection(x))));
      for (const x of exact.nodes.filter((_, k) => k % 7 === 0).concat(12)) {
        expect(
          Math.abs(numberOf(json.answers.curve.expr, { x }) - exact.deflection(x)),
        ).toBeLessThan(2e-3 * tallest + 1e-9);
      }
      // The greatest deflection may fall between the solver's nodes.
      expect(Math.abs(json.answers.max_deflection.value) / tallest).toSatisfy(
        (ratio) => ratio > 0.998 && ratio < 1.03,
      );
      latexOf(json).forEach(renderStrictly);
    },
  );
});
