import { attempt } from '../../algebra/budget';
import { substitute, symbolicScale } from '../../algebra/functions';
import { Elimination, Linear } from '../../algebra/linear';
import { approximate, fromNumber, type Point } from '../../algebra/numeric';
import { approximation, isPolynomialIn, numericRoots, solveFor } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import { differentiate, type Series, term, valueAt } from '../../algebra/series';
import { WORK } from '../../problem/limits';
import type { Action, Side } from '../../problem/model';
import { momentTerms } from '../beam/actions';
import type { Context } from '../beam/context';
import type { Yielded } from './history';

/** Where the working of a collapse can be made to go wrong on purpose. */
export interface PlasticTampering {
  /** Takes this candidate, from 0, whichever is least. */
  readonly takesCandidate?: number;
  /** Leaves a hinge under a distributed load in the middle of its segment. */
  readonly hingesMidway?: boolean;
  readonly stopsAtFirstHinge?: boolean;
  readonly hingeWork?: (turn: Scalar, isAtSupport: boolean) => Scalar;
  readonly loadWork?: (work: Scalar, load: Action) => Scalar;
}

export interface Hinge {
  /** A symbol of its own, inside a distributed load. */
  readonly at: Scalar;
  readonly side: Side;
  /** The stations up to this one are to its left. */
  readonly segment: number;
  readonly symbol?: string;
  /** Sagging is positive. The first hinge turns through 1. */
  readonly turn: Scalar;
}

/** A way for the beam to move, with its work equation. */
export interface Mechanism {
  readonly key: string;
  readonly hinges: readonly Hinge[];
  readonly shape: Series;
  /** Each hinge's work over the plastic moment, and each load's work. */
  readonly inner: readonly Scalar[];
  readonly outer: readonly Scalar[];
  /** With the hinges' symbols still in it. */
  readonly factor: Scalar;
  /** The problem's values, and a first guess at those symbols. */
  readonly point: Point;
}

export interface Least {
  readonly places: ReadonlyMap<string, Scalar>;
  readonly factor: Scalar;
  readonly number: number;
  /** What is zero at the best place, where that has been solved. */
  readonly condition?: Scalar;
  /** False when the factor is right only for the values at which it was found. */
  readonly isGeneral: boolean;
}

/** Two neighbouring sections under one load are one hinge. */
function merged(yielded: readonly Yielded[]): Yielded[] {
  return yielded.filter(
    ({ section, sign }, k) =>
      !k ||
      section.station ||
      yielded[k - 1].section.station ||
      yielded[k - 1].sign !== sign ||
      section.x - yielded[k - 1].section.x > 0.02,
  );
}

/** Undefined if these hinges do not let the beam move in just one way, or the loads then do no work. */
export function mechanismOf(
  context: Context,
  yielded: readonly Yielded[],
  plasticMoment: Scalar,
  values: Point,
  tampering: PlasticTampering = {},
): Mechanism | undefined {
  const { stations, joints, beam, loads } = context;
  const stationOf = (at: Scalar): number => stations.findIndex((x) => context.isAt(x, at));
  const sections = merged(yielded);
  const point = new Map(values);
  const free = sections.filter(({ section }) => !section.station);
  const places = sections.map((one) => {
    const { station, segment, x } = one.section;
    if (station) return { ...station, segment };
    const symbol = context.freshName(['z', 's', 'u'], free.length > 1 ? free.indexOf(one) + 1 : '');
    point.set(symbol, fromNumber(x * approximate(beam.length, values)));
    return { at: Scalar.symbol(symbol), side: 'left' as const, segment, symbol };
  });
  const kinks = [
    ...places,
    ...context.hinges.map(({ at }) => ({ at, segment: stationOf(at) - 1 })),
  ];
  const names = new Set(['#drop', '#tilt', ...kinks.map((_, k) => `#turn ${k}`)]);
  const [drop, tilt, ...turns] = [...names].map((name) => Scalar.symbol(name));
  const system = new Elimination();
  for (const { at, force, moment } of joints) {
    const behind = kinks.flatMap((kink, k) =>
      kink.segment < stationOf(at) ? [{ arm: at.minus(kink.at), turn: turns[k] }] : [],
    );
    if (force)
      system.add(
        Linear.of(
          Scalar.sum([drop, tilt.times(at), ...behind.map(({ arm, turn }) => arm.times(turn))]),
          names,
        ),
      );
    if (moment) system.add(Linear.of(Scalar.sum([tilt, ...behind.map(({ turn }) => turn)]), names));
  }
  if (
    !system.add(Linear.of(turns[0].minus(sections[0].sign), names)) ||
    system.found.size < names.size
  )
    return undefined;
  const [height, slope, ...found] = [...names].map((name) => system.found.get(name)!.constant);

  // A kink turns everything to its right, so a load works through it by its own moment about the kink.
  const workOf = (load: Action): Scalar => {
    const terms = momentTerms(load, -1).map((t) => ({ t, station: stationOf(t.origin) }));
    const beyond = (segment: number): Series =>
      terms.filter(({ station }) => station > segment).map(({ t }) => t);
    const rigid = valueAt(beyond(-1), Scalar.ZERO)
      .times(slope)
      .minus(valueAt(differentiate(beyond(-1)), Scalar.ZERO).times(height));
    const work = Scalar.sum([
      rigid,
      ...kinks.map(({ at, segment }, k) => valueAt(beyond(segment), at).times(found[k])),
    ]);
    return tampering.loadWork?.(work, load) ?? work;
  };
  const outer = loads.map(workOf);
  const way = Math.sign(approximate(Scalar.sum(outer), point));
  if (!way) return undefined;
  const hinges = places.map((place, k) => ({ ...place, turn: found[k].times(way) }));
  const inner = hinges.map(({ turn, at }) => {
    const size = turn.times(Math.sign(approximate(turn, point)));
    return (
      tampering.hingeWork?.(
        size,
        joints.some((joint) => joint.at.equals(at)),
      ) ?? size
    );
  });
  return {
    key: hinges
      .map(({ at, segment, turn }) => `${at.key} ${segment} ${Math.sign(approximate(turn, point))}`)
      .join(),
    hinges,
    inner,
    outer: outer.map((work) => work.times(way)),
    factor: plasticMoment.times(Scalar.sum(inner)).over(Scalar.sum(outer).times(way)),
    shape: [
      term(height.times(way)),
      term(slope.times(way), 1),
      ...kinks.map(({ at }, k) => term(found[k].times(way), 1, { origin: at, isBracket: true })),
    ],
    point,
  };
}

/** The places of the free hinges that make the factor least, in numbers: by golden section, on each in turn. */
function searched(
  context: Context,
  { hinges, factor, point }: Mechanism,
  isMidway: boolean,
): Map<string, Scalar> {
  const best = new Map(point);
  const free = hinges.filter(({ symbol }) => symbol);
  const ratio = (Math.sqrt(5) - 1) / 2;
  // Each round looks only near the last guess, so a hinge that has gone to the edge of its look goes on.
  for (let [round, isMoving] = [0, true]; round < 12 && (isMoving || free.length > 1); round++)
    for (const { symbol, segment } of free) {
      const [from, to] = [0, 1].map((k) => approximate(context.stations[segment + k], point));
      const at = (x: number): number => {
        const value = approximate(factor, new Map([...best, [symbol!, fromNumber(x, 16)]]));
        return value > 0 ? value : Infinity;
      };
      const guess = approximate(best.get(symbol!)!);
      let [low, high] = [
        Math.max(from, guess - 0.3 * (to - from)),
        Math.min(to, guess + 0.3 * (to - from)),
      ];
      for (let k = 0; k < 42; k++) {
        const [a, b] = [high - ratio * (high - low), low + ratio * (high - low)];
        [low, high] = at(a) < at(b) ? [low, b] : [a, high];
      }
      isMoving = !isMidway && Math.abs(low - guess) > 0.299 * (to - from);
      best.set(symbol!, fromNumber(isMidway ? (from + to) / 2 : (low + high) / 2, 16));
    }
  return best;
}

/** The least factor that a mechanism gives: exactly where the hinge's place has a formula. */
export function leastOf(context: Context, mechanism: Mechanism, isMidway = false): Least {
  const { order, beam, stations } = context;
  const free = mechanism.hinges.filter(({ symbol }) => symbol);
  const point = searched(context, mechanism, isMidway);
  const number = approximate(mechanism.factor, point);
  const exact = (places: Map<string, Scalar>, condition?: Scalar): Least => ({
    places,
    condition,
    number,
    factor: substitute(mechanism.factor, places),
    isGeneral: true,
  });
  if (!free.length || isMidway)
    return exact(
      new Map(
        free.map(({ symbol, segment }) => [
          symbol!,
          stations[segment].plus(stations[segment + 1]).over(2),
        ]),
      ),
    );

  const name = free[0].symbol!;
  const [top, bottom] = [mechanism.factor.top, mechanism.factor.bottom].map((part) =>
    Scalar.of(part),
  );
  const solved =
    free.length === 1 &&
    [top, bottom].every((part) => isPolynomialIn(part, name)) &&
    attempt(WORK.slip * 4, () => {
      const rate = (part: Scalar): Scalar =>
        Scalar.sum(
          part
            .coefficientsOf(name)
            .slice(1)
            .map((coefficient, k) => coefficient.times(k + 1).times(Scalar.symbol(name).pow(k))),
        );
      const gradient = rate(top)
        .times(bottom)
        .minus(top.times(rate(bottom)));
      const isNear = (root: Scalar): boolean =>
        Math.abs(approximate(root, point) - approximate(point.get(name)!)) <
        1e-5 * approximate(beam.length, point);
      for (const { factor, roots } of gradient.isZero ? [] : solveFor(gradient, name, order.sign)) {
        const root = roots?.find(isNear);
        if (root) return exact(new Map([[name, root]]), factor);
        const rough = roots ? undefined : numericRoots(factor, name)?.find(isNear);
        if (rough)
          return {
            ...inNumbers(context, mechanism, point, number),
            places: new Map([[name, rough]]),
            condition: factor,
          };
      }
      return undefined;
    });
  return solved || inNumbers(context, mechanism, point, number);
}

function inNumbers(
  { beam }: Context,
  { hinges, factor }: Mechanism,
  point: Point,
  number: number,
): Least {
  const shares = hinges.flatMap(({ symbol, at }) =>
    symbol ? [[symbol, approximate(at.over(beam.length), point)] as const] : [],
  );
  const trial = substitute(
    factor,
    new Map(shares.map(([symbol, share]) => [symbol, beam.length.times(fromNumber(share, 3))])),
  );
  const scale = symbolicScale(trial);
  return {
    places: new Map(
      shares.map(([symbol, share]) => [
        symbol,
        approximation(fromNumber(share, 8)).times(beam.length),
      ]),
    ),
    factor: approximation(fromNumber(number / approximate(scale, point), 13)).times(scale),
    number,
    isGeneral: trial.over(scale).isConstant,
  };
}
