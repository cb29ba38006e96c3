import { flatMapped } from '../../algebra/lists';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Direction, Term } from '../../algebra/series';
import type { Action, DistributedLoad, PointAction, Stretch } from '../../problem/model';
import type { Order } from '../../problem/order';
import type { Tampering } from './tampering';

const resultants = new WeakMap<DistributedLoad, readonly PointAction[]>();

/** The forces, and perhaps a couple, that are statically the same as a distributed load. */
export function resultantsOf(load: DistributedLoad, order: Order): readonly PointAction[] {
  const found = resultants.get(load) ?? findResultants(load, order);
  resultants.set(load, found);
  return found;
}

function findResultants(load: DistributedLoad, order: Order): PointAction[] {
  const { id, from, to, intensity } = load;
  const length = to.minus(from);
  const force = (value: Scalar, at: Scalar): PointAction => ({ id, type: 'point', value, at });
  let parts: PointAction[];

  if (intensity.every((t) => !t.wave && t.power <= 1)) {
    // A rectangle as high as the lower end, and a triangle on it.
    const [start, end] = [from, to].map((x) => series.valueAt(intensity, x));
    const falls = end.isZero || (!start.isZero && order.sign(start.pow(2).minus(end.pow(2))) === 1);
    const [low, high] = falls ? [end, start] : [start, end];
    parts = [
      force(low.times(length), from.plus(length.over(2))),
      force(high.minus(low).times(length).over(2), from.plus(length.times(falls ? 1 : 2).over(3))),
    ];
  } else {
    const once = series.integrate(series.asBrackets(series.expandAbout(intensity, from)));
    const [total, sagging] = [once, series.integrate(once)].map((f) => series.valueAt(f, to));
    const arm = order.sign(total) ? sagging.over(total) : undefined;
    parts = arm?.isMonomial
      ? [force(total, to.minus(arm))]
      : [force(total, to), { id, type: 'couple', value: sagging.negated(), at: to }];
  }
  return parts.filter(({ value }) => !value.isZero);
}

export function concentrated(actions: readonly Action[], order: Order): PointAction[] {
  return flatMapped(actions, (a) => (a.type === 'distributed' ? resultantsOf(a, order) : [a]));
}

/** What acts within a stretch. A point action on a limit counts only where `includes` says so. */
export function actionsWithin(
  actions: readonly Action[],
  { from, to }: Partial<Stretch>,
  order: Order,
  includes: { readonly from?: boolean; readonly to?: boolean } = {},
): Action[] {
  const past = (x: Scalar): number => (from ? order.compare(x, from) : 1);
  const short = (x: Scalar): number => (to ? order.compare(to, x) : 1);
  return flatMapped(actions, (action): Action[] => {
    if (action.type !== 'distributed') {
      const isIn = (margin: number, isClosed = false): boolean =>
        margin > 0 || (!margin && isClosed);
      return isIn(past(action.at), includes.from) && isIn(short(action.at), includes.to)
        ? [action]
        : [];
    }
    if (past(action.to) <= 0 || short(action.from) <= 0) return [];
    const start = from && past(action.from) < 0 ? from : action.from;
    return [{ ...action, from: start, to: to && short(action.to) < 0 ? to : action.to }];
  });
}

/** The load per length, upward, in brackets that open on the way in `direction`. */
export function loadTerms(action: Action, direction: Direction = 1): Term[] {
  if (action.type !== 'distributed') {
    const frame = { origin: action.at, direction, isBracket: true };
    if (action.type === 'point') return [series.term(action.value, -1, frame)];
    return [series.term(action.value.times(-direction), -2, frame)];
  }
  const [near, far] = direction > 0 ? [action.from, action.to] : [action.to, action.from];
  const startingAt = (origin: Scalar): Term[] =>
    series.asBrackets(series.expandAbout(action.intensity, origin, direction));
  return [...startingAt(near), ...series.scale(startingAt(far), -1)];
}

/** The sagging moment at x, from what has been passed on the way there in `direction`. */
export function momentTerms(action: Action, direction: Direction = 1): Term[] {
  return series.collect(series.integrate(series.integrate(loadTerms(action, direction))));
}

/** The sagging moment inside one segment, from the part of the beam behind it, without brackets. */
export function momentInSegment(
  actions: readonly Action[],
  segment: Stretch,
  direction: Direction,
  order: Order,
  tamper: Tampering['moment'] = (terms) => terms,
): { terms: Term[]; ids: string[] } {
  const reach = direction > 0 ? { to: segment.to } : { from: segment.from };
  const behind = actionsWithin(actions, reach, order);
  const termsOf = (action: Action): Term[] => {
    if (action.type !== 'distributed') return momentTerms(action, direction);
    const [near, far] = direction > 0 ? (['from', 'to'] as const) : (['to', 'from'] as const);
    const isCut = order.compare(action[far], segment[far]) === 0;
    if (isCut) return momentTerms(action, direction).filter((t) => t.origin.equals(action[near]));
    return resultantsOf(action, order).flatMap((part) => momentTerms(part, direction));
  };
  const terms = flatMapped(behind, (action) => tamper(termsOf(action), action));
  return { terms: series.asBrackets(terms, false), ids: behind.map(({ id }) => id) };
}
