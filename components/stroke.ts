import type { Knot } from '@/lib/tutor/sketching/pad';
import { toPage } from './figure/geometry';

// How a freehand stroke sets the knots of a sketch.

export interface PenPoint {
  readonly x: number;
  readonly height: number;
}

/** The two knots at a jump stand this far to either side of it. */
const APART = 7;
/** A hand draws an upright line within this much of where it means to. */
const WOBBLE = 16;
const SNAP = 0.05;

export const placeOf = ({ at, side }: Knot): number =>
  toPage(at) + (side && at > 0 && at < 1 ? (side === 'left' ? -APART : APART) : 0);
export const clamp = (height: number): number =>
  Math.round(Math.max(-1, Math.min(1, height)) * 1000) / 1000;

export function nearestKnot(knots: readonly Knot[], x: number): number {
  const gaps = knots.map((knot) => Math.abs(placeOf(knot) - x));
  return gaps.indexOf(Math.min(...gaps));
}

/** The height at which the pen last passed x. */
function heightAt(points: readonly PenPoint[], x: number): number | undefined {
  const k = points.findLastIndex(
    (to, n) => n > 0 && to.x !== points[n - 1].x && (to.x - x) * (points[n - 1].x - x) <= 0,
  );
  if (k < 0) return undefined;
  const [from, to] = [points[k - 1], points[k]];
  return from.height + ((to.height - from.height) * (x - from.x)) / (to.x - from.x);
}

function heightFor(knot: Knot, points: readonly PenPoint[]): number | undefined {
  const x = toPage(knot.at);
  const near = points.filter((point) => Math.abs(point.x - x) < WOBBLE);
  if (!knot.side) return heightAt(points, x) ?? near.at(-1)?.height;
  // At a jump the pen may run straight up or down, so each side is carried in from a little way off.
  const way = knot.side === 'left' ? -WOBBLE : WOBBLE;
  const [close, far] = [1, 2].map((n) => heightAt(points, x + n * way));
  return close === undefined ? undefined : 2 * close - (far ?? close);
}

/** A stroke that goes nowhere sideways drags one knot. Any other sets each knot that it passes. */
export function heightsAfter(
  knots: readonly Knot[],
  before: readonly number[],
  points: readonly PenPoint[],
): number[] {
  const isDrag = points.every(({ x }) => Math.abs(x - points[0].x) < WOBBLE / 2);
  const dragged = nearestKnot(knots, points[0].x);
  return knots.map((knot, k) => {
    const drawn = isDrag ? undefined : heightFor(knot, points);
    const height = isDrag && k === dragged ? points[points.length - 1].height : drawn;
    if (height === undefined) return before[k];
    return knot.isStation && Math.abs(height) < SNAP ? 0 : clamp(height);
  });
}
