import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import type { Direction, Term } from '../../../algebra/series';
import type { Plot } from '../../../derivation/sketch';
import type { Action, Load } from '../../../problem/model';
import { momentTerms } from '../actions';
import type { Context } from '../context';

/** An end of a stretch, and a definite place that stands in for it when it is the general x. */
export interface End {
  readonly at: Scalar;
  readonly near: Scalar;
}

/** A load that stops is cancelled from there on. */
export type Cause = Action | Load | { readonly type: 'cancelling'; readonly at: Scalar };

/** One simple shape of the M/EI diagram. It grows as a power of the distance from its vertex. */
export interface Part {
  readonly from: End;
  readonly to: End;
  readonly shape: Term;
  readonly area: Scalar;
  readonly centroid: Scalar;
  /** The reactions and loads whose curvature it holds. */
  readonly causes: readonly Cause[];
}

const SHAPES = ['rectangle', 'triangle', 'parabolic spandrel', 'cubic spandrel'];

export function nameShape({ shape }: Part): string {
  return SHAPES[shape.power] ?? `spandrel of degree ${shape.power}`;
}

export function fixedEnd(at: Scalar): End {
  return { at, near: at };
}

interface Caused {
  readonly t: Term;
  readonly cause: Cause;
}

function causedBy(action: Action, direction: Direction): Caused[] {
  const at = action.type === 'distributed' && (direction > 0 ? action.to : action.from);
  const stop = at && ({ type: 'cancelling', at } as const);
  return momentTerms(action, direction).map((t) => ({
    t,
    cause: stop && t.origin.equals(stop.at) ? stop : action,
  }));
}

/** The curvature between two places, drawn by parts: each force's moment apart from the others'. */
export function partsBetween(context: Context, start: End, end: End): Part[] {
  const { order, beam, joints } = context;
  // Beyond the last support, drawing from the free end needs no reaction.
  const direction: Direction =
    order.compare(start.near, joints[joints.length - 1].at) >= 0 ? -1 : 1;
  const later = (a: End, b: End): End => (order.compare(a.near, b.near) >= 0 ? a : b);
  const sooner = (a: End, b: End): End => (order.compare(a.near, b.near) <= 0 ? a : b);
  const moment = context.actions.flatMap((action) => causedBy(action, direction));
  const sources = [
    ...beam.steps.flatMap(({ from, to, value }) =>
      moment.flatMap(({ t, cause }) =>
        series.scale([t], value.inverse()).map((t) => ({ t, cause, from, to })),
      ),
    ),
    ...beam.loads.flatMap((load) =>
      load.type === 'thermal' ? [{ ...load, cause: load, t: series.term(load.curvature) }] : [],
    ),
  ];

  const groups = new Map<string, { from: End; to: End; terms: Caused[] }>();
  for (const { t, cause, ...stretch } of sources) {
    let [from, to] = [later(start, fixedEnd(stretch.from)), sooner(end, fixedEnd(stretch.to))];
    if (order.compare(from.near, to.near) >= 0) continue;
    if (t.isBracket && direction > 0) from = later(from, fixedEnd(t.origin));
    if (t.isBracket && direction < 0) to = sooner(to, fixedEnd(t.origin));
    if (order.compare(from.near, to.near) >= 0) continue;
    const key = `${from.at.key} ${to.at.key}`;
    groups.set(key, { from, to, terms: [...(groups.get(key)?.terms ?? []), { t, cause }] });
  }
  return [...groups.values()].flatMap(({ from, to, terms }) => {
    const vertex = direction > 0 ? from.at : to.at;
    const base = to.at.minus(from.at);
    const shapes = series.expandAbout(
      series.scale(
        terms.map(({ t }) => t),
        context.sign('deflection'),
      ),
      vertex,
      direction,
    );
    return shapes.map((shape) => {
      const n = shape.power;
      const area = shape.coefficient.times(base.pow(n + 1)).over(n + 1);
      const adding = terms.filter(
        ({ t }) => t.power === n || (t.power > n && !t.origin.equals(vertex)),
      );
      return {
        causes: [...new Set(adding.map(({ cause }) => cause))],
        from,
        to,
        shape,
        area,
        centroid: vertex.plus(base.times(direction * (n + 1)).over(n + 2)),
      };
    });
  });
}

/** `drawn` gives a number for any value, x and the unknowns included. */
export function plotParts(
  parts: readonly Part[],
  length: number,
  drawn: (value: Scalar) => number,
): Plot[] {
  const plots = parts.map(({ from, to, shape, centroid }) => {
    const [low, high] = [from.at, to.at].map(drawn);
    const peak = drawn(shape.coefficient) * (high - low) ** shape.power;
    const heights = Array.from(
      { length: 17 },
      (_, k) => peak * ((shape.direction > 0 ? k : 16 - k) / 16) ** shape.power,
    );
    return {
      style: 'area' as const,
      from: low / length,
      to: high / length,
      heights,
      mark: drawn(centroid) / length,
    };
  });
  const tallest = Math.max(...plots.flatMap(({ heights }) => heights.map(Math.abs))) || 1;
  return plots.map((plot) => ({ ...plot, heights: plot.heights.map((h) => h / tallest) }));
}
