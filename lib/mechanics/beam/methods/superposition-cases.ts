import { Scalar } from '../../../algebra/scalar';
import { type Direction, distanceTo } from '../../../algebra/series';
import type { Action, Stretch } from '../../../problem/model';
import { actionsWithin, concentrated, loadTerms } from '../actions';
import type { Context } from '../context';
import { momentParts } from '../statics';
import type { Base, Shape } from './standard-cases';

/** One entry of the table, laid along part of the beam. Its coordinate s runs from `root` in `direction`. */
export interface Case {
  /** The load or reaction that it stands for. */
  readonly id: string;
  readonly base: Base;
  readonly shape: Shape;
  readonly root: Scalar;
  readonly direction: Direction;
  readonly length: Scalar;
  readonly rigidity: Scalar;
  /** Where the load stands or starts, on a span. */
  readonly start: Scalar;
  /** Downward, or anticlockwise when s is seen running to the right. */
  readonly size: Scalar;
  /** Why it is there, if it is not simply a load of the beam. */
  readonly purpose?: 'cancels' | 'carried';
}

type Member = Pick<Case, 'base' | 'root' | 'direction' | 'length' | 'rigidity'>;

function casesOf(
  context: Context,
  member: Member,
  action: Action,
  purpose?: Case['purpose'],
): Case[] {
  const { base, root, direction } = member;
  const make = (shape: Shape, at: Scalar, size: Scalar, why = purpose): Case[] => {
    const start = at.minus(root).times(direction);
    const atEnd = (end: Scalar): boolean => context.isAt(start, end);
    const isIdle =
      base === 'cantilever'
        ? atEnd(Scalar.ZERO)
        : shape !== 'couple' && (atEnd(member.length) || (shape === 'point' && atEnd(Scalar.ZERO)));
    const length = base === 'cantilever' ? start : member.length;
    return isIdle || size.isZero
      ? []
      : [{ ...member, id: action.id, shape, length, start, size, purpose: why }];
  };
  if (action.type !== 'distributed') {
    return make(
      action.type,
      action.at,
      action.value.times(action.type === 'point' ? -1 : direction),
    );
  }
  // Each piece runs on to the wall, or to the right end of the span; a second one takes back the excess.
  const [way, far] =
    base === 'span' ? [1 as const, root.plus(member.length)] : [-direction as Direction, root];
  const opening = way > 0 ? action.from : action.to;
  return loadTerms(action, way).flatMap((t) => {
    const size = t.coefficient.times(distanceTo(t, far).pow(t.power)).negated();
    return make(
      t.power ? 'triangle' : 'uniform',
      t.origin,
      size,
      t.origin.equals(opening) ? purpose : 'cancels',
    );
  });
}

/** The force and couple that everything beyond `at` applies there. */
function carriedTo(
  context: Context,
  actions: readonly Action[],
  at: Scalar,
  direction: Direction,
): Action[] {
  const beyond = actionsWithin(actions, direction > 0 ? { from: at } : { to: at }, context.order);
  const forces = concentrated(beyond, context.order).filter(({ type }) => type === 'point');
  const total = (parts: readonly { value: Scalar }[]): Scalar =>
    Scalar.sum(parts.map(({ value }) => value));
  return [
    { id: beyond[0]?.id ?? '', type: 'point', at, value: total(forces) },
    { id: beyond[0]?.id ?? '', type: 'couple', at, value: total(momentParts(context, beyond, at)) },
  ];
}

/** The beam outward from `root`, as one cantilever for each stretch of EI. */
export function cantileverCases(
  context: Context,
  actions: readonly Action[],
  root: Scalar,
  direction: Direction,
): Case[] {
  const { order, beam } = context;
  return beam.steps.flatMap(({ from, to, value: rigidity }) => {
    const [near, tip] = direction > 0 ? [from, to] : [to, from];
    if (order.compare(tip, root) * direction <= 0) return [];
    const start = order.compare(near, root) * direction > 0 ? near : root;
    const stretch: Stretch = direction > 0 ? { from: start, to: tip } : { from: tip, to: start };
    const member = {
      base: 'cantilever' as const,
      root: start,
      direction,
      length: stretch.to.minus(stretch.from),
      rigidity,
    };
    return [
      ...actionsWithin(actions, stretch, order, { from: true, to: true }).flatMap((a) =>
        casesOf(context, member, a),
      ),
      ...carriedTo(context, actions, tip, direction).flatMap((a) =>
        casesOf(context, member, a, 'carried'),
      ),
    ];
  });
}

/** The loads between two supports, and the couple that each overhang puts on its end. */
export function spanCases(
  context: Context,
  actions: readonly Action[],
  span: Stretch,
  rigidity: Scalar,
): Case[] {
  const member = {
    base: 'span' as const,
    root: span.from,
    direction: 1 as const,
    length: span.to.minus(span.from),
    rigidity,
  };
  const carried = [
    ...carriedTo(context, actions, span.from, -1),
    ...carriedTo(context, actions, span.to, 1),
  ];
  return [
    ...actionsWithin(actions, span, context.order, { from: true, to: true }).flatMap((a) =>
      casesOf(context, member, a),
    ),
    ...carried.flatMap((action) => casesOf(context, member, action, 'carried')),
  ];
}
