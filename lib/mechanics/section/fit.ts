import { spend } from '../../algebra/budget';
import { approximate, type Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import { distance, extent, plus, type Spot } from '../../derivation/picture';
import { FlexureError } from '../../errors';
import type { Order } from '../../problem/order';
import type { Piece } from '../../problem/section-model';
import {
  edgesOf,
  levelsOf,
  outlineOf,
  type Plan,
  planOf,
  sizeOf,
  sizesOf,
  spansAt,
} from './geometry';

// Whether the pieces make one section: no two solids in one place, and every hole in a solid.

const HAIR = 1e-7;

const faultIn = ({ part }: Piece, message: string): FlexureError =>
  new FlexureError('invalid', message, { path: ['section', 'parts', part] });
const cross = (a: Spot, b: Spot): number => a[0] * b[1] - a[1] * b[0];

/** Where two edges cross or touch. Parallel ones have no such point. */
function meeting([a, b]: readonly Spot[], [c, d]: readonly Spot[]): Spot | undefined {
  const [first, second, gap] = [plus(b, a, -1), plus(d, c, -1), plus(c, a, -1)];
  const turn = cross(first, second);
  if (Math.abs(turn) < 1e-12 * distance(a, b) * distance(c, d)) return undefined;
  const isWithin = (t: number): boolean => t > -HAIR && t < 1 + HAIR;
  return isWithin(cross(gap, second) / turn) && isWithin(cross(gap, first) / turn)
    ? plus(a, first, cross(gap, second) / turn)
    : undefined;
}

function polygonFault(plan: Plan): FlexureError | undefined {
  if (!('corners' in plan) || plan.piece.shape !== 'polygon') return undefined;
  const edges = edgesOf(plan.corners);
  spend(edges.length ** 2);
  const crosses = edges.some((edge, k) =>
    edges.slice(k + 2, k ? undefined : -1).some((other) => meeting(edge, other)),
  );
  if (crosses)
    return faultIn(
      plan.piece,
      'This polygon crosses or touches itself. List its points in order round the outline.',
    );
  const area = edges.reduce((total, [a, b]) => total + cross(a, b), 0);
  return Math.abs(area) > HAIR * sizeOf([plan]) ** 2
    ? undefined
    : faultIn(plan.piece, 'This polygon has no area. Its points lie in one line.');
}

/** The heights at which two pieces cut deepest into each other, or start to. */
function heightsBetween(a: Plan, b: Plan): number[] {
  if ('corners' in a && 'corners' in b)
    return edgesOf(a.corners).flatMap((edge) =>
      edgesOf(b.corners).flatMap((other) => meeting(edge, other)?.[1] ?? []),
    );
  if ('corners' in a) return heightsBetween(b, a);
  const directions =
    'corners' in b
      ? edgesOf(b.corners).map(([from, to]): Spot => [from[1] - to[1], to[0] - from[0]])
      : [plus(b.centre, a.centre, -1)];
  return directions.flatMap((way) =>
    [-1, 1].map((side) => a.centre[1] + (side * a.radius * way[1]) / (Math.hypot(...way) || 1)),
  );
}

function coverFault(plans: readonly Plan[]): FlexureError | undefined {
  const size = sizeOf(plans);
  const corners = plans.flatMap((plan) => outlineOf(plan, 4));
  spend(corners.length ** 2);
  const posts = [
    ...new Set([
      ...corners.map(([, y]) => y),
      ...plans.flatMap((plan, k) =>
        plans.slice(0, k).flatMap((other) => heightsBetween(plan, other)),
      ),
    ]),
  ].sort((a, b) => a - b);
  const bands = posts
    .slice(1)
    .flatMap((top, k) =>
      top - posts[k] > HAIR * size
        ? [0.001, 0.5, 0.999].map((t) => posts[k] + t * (top - posts[k]))
        : [],
    );
  let isEmpty = true;
  for (const y of bands) {
    spend(corners.length);
    const spans = plans.flatMap((plan) =>
      spansAt(plan, y).map((span) => ({ span, piece: plan.piece })),
    );
    const ends = spans.flatMap(({ span }) => span).sort((a, b) => a - b);
    for (const z of ends
      .slice(1)
      .flatMap((end, k) => (end - ends[k] > HAIR * size ? [(end + ends[k]) / 2] : []))) {
      const here = spans.filter(({ span }) => span[0] < z && z < span[1]).map(({ piece }) => piece);
      const [solids, holes] = [false, true].map((isHole) =>
        here.filter((piece) => piece.isHole === isHole),
      );
      isEmpty &&= solids.length <= holes.length;
      if (solids.length > holes.length + 1)
        return faultIn(
          solids.at(-1)!,
          `Parts ${solids[0].part} and ${solids.at(-1)!.part}, counted from 0, overlap. Move or shrink one, or cut a hole for it.`,
        );
      if (holes.length > solids.length)
        return faultIn(
          holes.at(-1)!,
          solids.length
            ? 'Two holes overlap here. Move or shrink one.'
            : 'This hole lies outside the solid, or partly so. Move or shrink it.',
        );
    }
  }
  return isEmpty
    ? faultIn(plans[plans.length - 1].piece, 'The holes leave nothing of the section. Shrink them.')
    : undefined;
}

function faultAt(pieces: readonly Piece[], point: Point): FlexureError | undefined {
  const thin = pieces.find((piece) => sizesOf(piece).some((size) => approximate(size, point) <= 0));
  if (thin)
    return faultIn(
      thin,
      `These thicknesses leave no room for the ${thin.name}. Make them smaller.`,
    );
  const plans = pieces.map((piece) => planOf(piece, point));
  const wide = plans.find(
    ({ piece }, k) =>
      piece.name === 'web' &&
      plans.some(
        (other, n) =>
          Math.abs(n - k) === 1 &&
          other.piece.part === piece.part &&
          widthOf(other) < widthOf(plans[k]),
      ),
  );
  if (wide)
    return faultIn(wide.piece, 'The web is thicker than the flange is wide. Make it thinner.');
  return plans.map(polygonFault).find(Boolean) ?? coverFault(plans);
}

function widthOf(plan: Plan): number {
  const [low, high] = extent(outlineOf(plan, 4), 0);
  return high - low;
}

export interface Fit {
  readonly order: Order;
  /** Values at which the pieces fit. */
  readonly point: Point;
  /** What has been taken to be positive for that, beyond what the problem says. */
  readonly needs: readonly Scalar[];
}

function findFit(pieces: readonly Piece[], stated: Order): Fit {
  const lengths = [
    ...pieces.flatMap(sizesOf),
    ...pieces.flatMap((piece) => [...levelsOf(piece, 0), ...levelsOf(piece, 1)]),
  ];
  const isOpen = lengths.some((length) =>
    [...length.symbols].some((name) => !stated.given.get(name)?.isConstant),
  );
  // Where one size dwarfs another, a fault is too fine to see.
  const isProportionate = (point: Point, k: number): boolean => {
    const sizes = pieces.flatMap(sizesOf).map((size) => Math.abs(approximate(size, point)));
    return !k || Math.min(...sizes) > 1000 * HAIR * Math.max(...sizes);
  };
  const points = isOpen ? stated.points().filter(isProportionate) : [stated.typical()];
  const sound = points.filter((point) => !faultAt(pieces, point));
  if (!sound.length) throw faultAt(pieces, points[0])!;
  if (sound.length === points.length) return { order: stated, point: points[0], needs: [] };

  const gaps = ([0, 1] as const).flatMap((axis) => {
    const levels = [
      ...new Map(
        pieces.flatMap((piece) => levelsOf(piece, axis)).map((level) => [level.key, level]),
      ).values(),
    ];
    return levels.flatMap((level, k) => levels.slice(0, k).map((other) => level.minus(other)));
  });
  let order = stated;
  const needs: Scalar[] = [];
  for (const gap of [...pieces.flatMap(sizesOf), ...gaps]) {
    const [sign, other] = new Set(sound.map((point) => Math.sign(approximate(gap, point))));
    if (!sign || other !== undefined || order.sign(gap) !== undefined) continue;
    needs.push(gap.times(sign));
    order = order.requiring([gap.times(sign)]);
  }
  return { order, needs, point: faultAt(pieces, order.typical()) ? sound[0] : order.typical() };
}

const fits = new WeakMap<readonly Piece[], { stated: Order; fit: Fit }>();

/** Open symbols are narrowed to the values at which the pieces fit, as a hole must be smaller than its plate. */
export function fitPieces(pieces: readonly Piece[], stated: Order): Fit {
  // Each slip fits the same pieces again.
  if (fits.get(pieces)?.stated !== stated)
    fits.set(pieces, { stated, fit: findFit(pieces, stated) });
  return fits.get(pieces)!.fit;
}
