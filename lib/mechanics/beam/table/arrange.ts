import { approximate, type Point } from '../../../algebra/numeric';
import { toText } from '../../../algebra/print-text';
import { Scalar } from '../../../algebra/scalar';
import { Derivation } from '../../../derivation/step';
import { FlexureError } from '../../../errors';
import type { Beam, Side, Stretch, Table } from '../../../problem/model';
import type { Order } from '../../../problem/order';
import { actionsWithin } from '../actions';
import { Context } from '../context';
import { macaulay } from '../methods/macaulay';
import { sampler } from '../profile';
import type { Exact } from '../../answer';
import { Landscape } from '../questions/peaks';
import { allRoots } from '../questions/roots';
import { pointWith } from '../questions/unknown';
import type { Evaluation, Working } from '../working';
import { type Contact, liftingTrials, restingTrials, type Trial } from './trials';

/** A trial whose contact point has been found. */
export interface Fit {
  readonly trial: Trial;
  readonly root?: Exact;
  /** Whether the table only pushes, and the rod nowhere sinks into it. */
  readonly holdsAt: (point: Point) => boolean;
}

/** How the whole rod lies. */
export interface Arrangement {
  readonly flat?: Stretch;
  /** Left to right. */
  readonly fits: readonly Fit[];
  /** The lifted lengths that lying flat would have needed, when there is no room for them. */
  readonly needed: readonly Scalar[];
}

const ROUNDING = 1e-9;

export function spareCondition(working: Working, { at, spare }: Contact): Evaluation {
  const { context } = working;
  return spare === 'slope'
    ? working.valueAt('slope', at, context.sideAt(at))
    : working.reaction('moment', at)!;
}

function fitsOf(trial: Trial, table: Table, outer: Context): Fit[] {
  const context = new Context(trial.beam, trial.setting, {
    steps: new Derivation(undefined, true),
  });
  const working = macaulay(context);
  const { contact, offset } = trial;
  const roots = contact
    ? allRoots(spareCondition(working, contact).value, contact.symbol, outer.order)
    : [undefined];
  if (!roots) {
    const message = 'Where the rod leaves the table has no formula. Give the symbols values.';
    throw new FlexureError('no-solution', message, { path: ['beam', 'supports'] });
  }
  const forces = context.reactions
    .filter(({ type }) => type === 'point')
    .map(({ value }) => context.unknowns.value(value));
  const landscape = new Landscape(working.curve('deflection').curve.pieces);

  const isPossible = (point: Point): boolean => {
    const pushes = forces.map((force) => approximate(force, point));
    const places = trial.beam.supports.map(({ at }) => approximate(at, point));
    if (new Set(places).size < places.length) return false;
    if (!pushes.every((push) => push >= -ROUNDING * Math.max(...pushes))) return false;
    const [from, to] = [table.from, table.to].map((x) => approximate(x.minus(offset), point));
    const ends = landscape.heights.flatMap((profile) =>
      profile
        .limits(point)
        .map((x, k) => ({ x, height: approximate(k ? profile.end : profile.start, point) })),
    );
    const heights = [...ends, ...landscape.peaks(point)];
    const tallest = Math.max(...heights.map(({ height }) => Math.abs(height)));
    return heights.every(
      ({ x, height }) =>
        x < from * (1 - ROUNDING) || x > to * (1 + ROUNDING) || height >= -ROUNDING * tallest,
    );
  };
  return roots.map((root) => ({
    trial,
    root,
    holdsAt: (base) => {
      if (!contact || !root) return isPossible(base);
      const margins = [root.value.minus(contact.low), contact.high.minus(root.value)].map((m) =>
        approximate(m, base),
      );
      const point =
        margins.every((margin) => margin >= 0) && pointWith(base, contact.symbol, root.value);
      return !!point && isPossible(point);
    },
  }));
}

/** A flat part can bear only loads that press down. */
function canLieFlat({ loads }: Context, flat: Stretch, point: Point): boolean {
  const at = (x: Scalar): number => approximate(x, point);
  const [from, to] = [flat.from, flat.to].map(at);
  if (approximate(flat.to.minus(flat.from), point) < 0) return false;
  const points = loads.flatMap((load) =>
    'at' in load && at(load.at) >= from && at(load.at) <= to ? [load] : [],
  );
  const netAt = (x: Scalar, type: string): number =>
    at(Scalar.sum(points.filter((p) => p.type === type && p.at.equals(x)).map((p) => p.value)));
  if (points.some(({ at: x }) => netAt(x, 'point') > 0 || netAt(x, 'couple') !== 0)) return false;
  const spreads = loads.flatMap((load) =>
    'at' in load
      ? []
      : [{ from: at(load.from), to: at(load.to), f: sampler(load.intensity, load.from, point) }],
  );
  const probes = spreads.flatMap((s) =>
    [0.001, 0.25, 0.5, 0.75, 0.999].map(
      (t) => Math.max(s.from, from) + t * (Math.min(s.to, to) - Math.max(s.from, from)),
    ),
  );
  return probes.every(
    (x) =>
      x < from ||
      x > to ||
      spreads.reduce((sum, s) => sum + (x > s.from && x < s.to ? s.f(x) : 0), 0) <= 0,
  );
}

function openOrder(context: Context, a: Scalar, b: Scalar): FlexureError {
  const [first, second] = [a, b].map((value) => toText(context.write.length(value)));
  return new FlexureError(
    'ambiguous-order',
    `How the rod lies depends on whether ${first} or ${second} is greater. Say which under “assume”, or give the symbols values.`,
    { path: ['beam', 'supports'] },
  );
}

/** Tries each way that the rod could lie. Contact has one solution, so the first that is possible is it. */
function search(context: Context, table: Table): Arrangement {
  const { order, loads } = context;
  const typical = order.typical();
  const [lefts, rights] = (['left', 'right'] as const).map((edge: Side) => {
    const overhang = edge === 'left' ? { to: table.from } : { from: table.to };
    const isBare = !actionsWithin(loads, overhang, order).length;
    const all = [...liftingTrials(context, table, edge)].flatMap((trial) =>
      fitsOf(trial, table, context),
    );
    const possible = all.filter(
      (fit) => fit.holdsAt(typical) && !(isBare && fit.root?.value.isZero),
    );
    const landing = all.filter(
      ({ trial, root }) =>
        trial.contact?.spare === 'slope' && approximate(root!.value, typical) > 0,
    );
    return {
      options: [...(isBare ? [undefined] : []), ...possible],
      needed: isBare ? undefined : (possible[0] ?? landing.at(-1))?.root?.value,
    };
  });
  const needed = [lefts.needed, rights.needed].filter((value) => value !== undefined);
  const lifted = (fit: Fit | undefined): Scalar => fit?.root?.value ?? Scalar.ZERO;

  function* candidates(): Generator<Omit<Arrangement, 'needed'>> {
    for (const left of lefts.options) {
      for (const right of rights.options) {
        const flat = { from: table.from.plus(lifted(left)), to: table.to.minus(lifted(right)) };
        yield { flat, fits: [left, right].filter((fit) => fit !== undefined) };
      }
    }
    for (const trial of restingTrials(context, table))
      yield* fitsOf(trial, table, context).map((fit) => ({ fits: [fit] }));
  }
  for (const { flat, fits } of candidates()) {
    const holdsAt = (point: Point): boolean =>
      fits.every((fit) => fit.holdsAt(point)) && (!flat || canLieFlat(context, flat, point));
    if (!holdsAt(typical)) continue;
    if (order.points().every(holdsAt)) return { flat, fits, needed };
    const bound = fits.find(
      ({ trial, root }) => root && order.sign(trial.contact!.high.minus(root.value)) === undefined,
    );
    throw bound
      ? openOrder(context, lifted(bound), bound.trial.contact!.high)
      : openOrder(context, Scalar.sum(needed), table.to.minus(table.from));
  }
  throw new FlexureError(
    'unsupported',
    'The loads over the table lift the rod in a blister, which this version cannot solve.',
    { path: ['beam', 'loads'] },
  );
}

const known = new WeakMap<Beam, { order: Order; arrangement: Arrangement }>();

/** The search is costly, and each wrong line or slip works the same rod again. */
export function arrange(context: Context, table: Table): Arrangement {
  const { beam, order } = context;
  if (known.get(beam)?.order !== order)
    known.set(beam, { order, arrangement: search(context, table) });
  return known.get(beam)!.arrangement;
}
