import type { Drawn, Knot } from '@/lib/tutor/sketching/pad';
import { toPage } from './geometry';

export const REACH = 70;

/** The slope at one of three points, of the parabola through them. */
function slopeOn([a, b, c]: readonly (readonly [number, number])[], x: number): number {
  const [first, second] = [(b[1] - a[1]) / (b[0] - a[0]), (c[1] - b[1]) / (c[0] - b[0])];
  return first + ((second - first) * (2 * x - a[0] - b[0])) / (c[0] - a[0]);
}

/** A smooth line through the knots, broken at each corner and each jump. */
export function pathThrough(knots: readonly Knot[], { heights, corners }: Drawn): string {
  const runs: (readonly [number, number])[][] = [[]];
  knots.forEach(({ at, side }, k) => {
    const point = [toPage(at), -heights[k] * REACH] as const;
    if (side === 'right' && k) runs.push([]);
    runs[runs.length - 1].push(point);
    if (corners.includes(k)) runs.push([point]);
  });
  const curves = runs.map((run) => {
    const slopes = run.map(([x], k) =>
      run.length < 3
        ? undefined
        : slopeOn(run.slice(Math.max(0, Math.min(k - 1, run.length - 3))), x),
    );
    return run.map(([x, y], k) => {
      const [from, to] = [slopes[k - 1], slopes[k]];
      if (from === undefined || to === undefined) return `L${x} ${y}`;
      const third = (x - run[k - 1][0]) / 3;
      return `C${run[k - 1][0] + third} ${run[k - 1][1] + from * third} ${x - third} ${y - to * third} ${x} ${y}`;
    });
  });
  return `M${curves.flat().join('').slice(1)}`;
}
