import { describe, expect, it } from 'vitest';
import { root, simpson, tipOf } from './support/elastica';
import { asJson, faultOf, numberOf, solved } from './support/engine';
import { randomBeam } from './support/random-beam';
import { solveByStiffness } from './support/stiffness';

const { sin, cos, sqrt, PI } = Math;

const large = (supports, loads, find, more) => ({
  beam: { length: 1, EI: 1, theory: 'large', supports, loads },
  find,
  ...more,
});
const at = (place, ...quantities) =>
  Object.fromEntries(quantities.map((quantity) => [quantity, { quantity, at: place }]));
const values = (file) => Object.values(asJson(file).answers).map(({ value }) => value);
const close = (...numbers) => numbers.map((number) => expect.closeTo(number, 8));
const WALL = [{ type: 'fixed', at: 0 }];
const SPAN = [
  { type: 'pin', at: 0 },
  { type: 'roller', at: 1 },
];
const force = (place, value, more) => ({ type: 'point', at: place, value, ...more });
const couple = (place, value) => ({ type: 'couple', at: place, value });

describe('the elastica', () => {
  it.each([0.1, 1, 3, 6, 10, 25])('agrees with the elliptic integrals at PL²/EI = %d', (load) => {
    const { angle, drop, reach } = tipOf(load);
    expect(
      values(
        large(WALL, [force(1, load)], {
          ...at(1, 'deflection', 'slope', 'shortening'),
          ...at(0, 'reaction-moment'),
        }),
      ),
    ).toEqual(close(-drop, -angle, 1 - reach, load * reach));
    expect(
      values(
        large(
          [{ type: 'fixed', at: 1 }],
          [force(0, load)],
          at(0, 'deflection', 'slope', 'shortening'),
        ),
      ),
    ).toEqual(close(-drop, angle, reach - 1));
  });

  it.each([5, 40, 80])(
    'bends a simple span as two cantilevers back to back, at PL²/EI = %d',
    (load) => {
      const { angle, drop, reach } = tipOf(load / 8);
      const find = {
        sag: { quantity: 'max-deflection' },
        where: { quantity: 'max-deflection-position' },
        ...at(1, 'slope', 'shortening'),
      };
      expect(values(large(SPAN, [force(0.5, load)], find))).toEqual(
        close(-drop / 2, 0.5, angle, 1 - reach),
      );
    },
  );

  it.each([1, 3, 10])('lets a follower turn with the tip, at PL²/EI = %d', (load) => {
    // Measured from the tip, ψ″ = −P cos ψ, so the tip has turned through the ψ that is reached at s = 1.
    const angle = root(
      (psi) =>
        simpson((u) => (u ? (2 * u) / sqrt(2 * load * sin(u * u)) : sqrt(2 / load)), 0, sqrt(psi)) -
        1,
      1e-6,
      3.12,
    );
    const [slope, moment] = values(
      large(WALL, [force(1, load, { follower: true })], { ...at(1, 'slope'), ...at(0, 'moment') }),
    );
    expect([slope, moment]).toEqual(
      [-angle, -sqrt(2 * load * sin(angle))].map((wanted) => expect.closeTo(wanted, 6)),
    );
  });

  it.each([1, PI, 2 * PI, 4 * PI])('rolls into an arc of %d radians', (turn) => {
    const value = turn > 3 ? `${turn / PI}*pi` : turn;
    expect(
      values(large(WALL, [couple(1, value)], at(1, 'deflection', 'shortening', 'slope'))),
    ).toEqual(close((1 - cos(turn)) / turn, 1 - sin(turn) / turn, turn));
  });

  it.each([PI, 2 * PI])('rolls a simple span into an arc of %d radians', (turn) => {
    const loads = [couple(0, `-${turn / PI}*pi`), couple(1, `${turn / PI}*pi`)];
    expect(
      values(large(SPAN, loads, { ...at(0.5, 'deflection'), ...at(1, 'shortening') })),
    ).toEqual(close(-(1 - cos(turn / 2)) / turn, 1 - (2 * sin(turn / 2)) / turn));
  });

  it('under its own weight is the limit of many small loads', () => {
    const find = at(1, 'deflection', 'shortening');
    const [coarse, fine] = [16, 32].map((count) =>
      values(
        large(
          WALL,
          Array.from({ length: count }, (_, k) => force((k + 0.5) / count, 8 / count)),
          find,
        ),
      ),
    );
    expect(values(large(WALL, [{ type: 'distributed', value: 8 }], find))).toEqual(
      fine.map((value, k) => expect.closeTo(value + (value - coarse[k]) / 3, 6)),
    );
  });

  const beams = Array.from({ length: 60 }, (_, seed) => ({
    seed,
    ...randomBeam(seed + 4000, { dialect: 'bare', features: seed % 2 === 1 }),
  }))
    .filter(
      ({ file }) =>
        !faultOf({ ...file, find: at(0, 'shear') }) &&
        file.beam.supports.filter(({ type }) => type === 'fixed').length < 2,
    )
    .filter(
      ({ beam }) =>
        beam.supports.every(({ k, settlement, rotation }) => !k && !settlement && !rotation) &&
        beam.loads.every(({ type }) => type !== 'thermal'),
    )
    .slice(0, 16);
  it.each(beams)('is the linear theory at small loads: seed $seed', ({ file, beam }) => {
    const supports = file.beam.supports.map((support) => ({
      ...support,
      type: support.type.replace('pin', 'roller'),
    }));
    const EI = file.beam.EI.map((step) => ({ ...step, value: `1e7*${step.value}` }));
    const linear = solveByStiffness(beam, [3]);
    const found = values({
      beam: { ...file.beam, supports, EI, theory: 'large' },
      find: at(3, 'deflection', 'slope', 'moment'),
    });
    expect([found[0] * 1e7, found[1] * 1e7, found[2]]).toEqual(
      [linear.deflection(3), linear.slope(3), linear.moment(3)].map((wanted) =>
        expect.closeTo(wanted, 5),
      ),
    );
  });

  it('works in units, and in symbols when the load is a multiple of EI/L²', () => {
    const beam = { length: 'L', theory: 'large', supports: WALL, loads: [force('L', 'P')] };
    const given = { L: '500 mm', E: '200 GPa', I: '2.5 mm^4', P: '4 N' };
    expect(asJson({ beam, given, find: at('L', 'deflection') }).answers.deflection).toMatchObject({
      value: expect.closeTo(-0.5 * tipOf(2).drop, 8),
      unit: 'm',
      exact: false,
    });
    const { expr } = asJson({
      beam: { ...beam, loads: [force('L', '2*E*I/L^2')] },
      find: at('L', 'deflection'),
    }).answers.deflection;
    expect(numberOf(expr, { L: 3 })).toBeCloseTo(-3 * tipOf(2).drop, 7);
    expect(faultOf({ beam }).message).toMatch(/Give values to/);
  });

  it('names a point by its arc length, and works an arc by hand only under a tip couple', () => {
    const titles = (load) =>
      asJson(large(WALL, [load], at(1, 'slope'))).steps.map(({ title }) => title);
    expect(titles(couple(1, 2))).toEqual(
      expect.arrayContaining(['An arc of a circle', 'The slope at s = 1']),
    );
    for (const load of [force(1, 2), couple(0.5, 2)])
      expect(titles(load)).not.toContain('An arc of a circle');
  });

  it('says so when it does not converge, or cannot bend at all', () => {
    expect(faultOf(large(WALL, [force(1, 1e6)]))).toMatchObject({
      code: expect.stringMatching(/no-solution|too-large/),
    });
    expect(faultOf(large(SPAN, [couple(0, 30)]))).toMatchObject({
      code: 'no-solution',
      message: expect.stringMatching(/does not converge/),
    });
    expect(faultOf(large([SPAN[0], { type: 'pin', at: 1 }], [force(0.5, 1)])).message).toMatch(
      /Make all but one of them rollers/,
    );
  });

  it('shows the linear theory’s error at each share of the load', () => {
    const { stages } = solved(large(WALL, [force(1, 2)])).exhibits[0]();
    const error = (100 * (1 / 3 / tipOf(1).drop - 1)).toFixed(1);
    expect(stages[10].caption).toContain(
      `At 50% of the load, the greatest deflection is ${tipOf(1).drop.toPrecision(3)} of the length. The linear theory, dashed, gives 0.333: ${error}% too much.`,
    );
  });
});
