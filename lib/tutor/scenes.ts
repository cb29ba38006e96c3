import { approximate, fromNumber, type Point } from '../algebra/numeric';
import { Scalar } from '../algebra/scalar';
import { valueAt, X } from '../algebra/series';
import type { Curve } from '../mechanics/beam/curve';
import type { Result } from '../mechanics/answer';
import type { Ground } from './claim';

/** Values for the symbols, and for x, together with the formula that is true round about them. */
export interface Scene {
  readonly point: Point;
  readonly truth: Scalar;
  /** Which segment or case it is in, from 0. */
  readonly part: number;
  /** The size against which a decimal's error is measured. */
  readonly size: () => number;
  /** On a curve, a scene in the stretch just before. */
  readonly before?: Scene;
}

const PROBES = [0.13, 0.52, 0.91];
const MOST_POINTS = 10;
const POINTS_FOR_CASES = 80;

const pieces = new WeakMap<Curve, Map<string, Scalar>>();

/** The curve as one formula in x, where just these of its brackets are open. */
function pieceOf(curve: Curve, isOpen: readonly boolean[]): Scalar {
  const known = pieces.get(curve) ?? new Map<string, Scalar>();
  const key = isOpen.map(Number).join('');
  const piece =
    known.get(key) ??
    valueAt(
      curve.brackets.filter((_, k) => isOpen[k]),
      X,
    ).over(curve.divisor);
  pieces.set(curve, known.set(key, piece));
  return piece;
}

function curveScenes(
  { curve, within }: Result & { kind: 'curve' },
  point: Point,
  breaks: readonly Scalar[],
): Scene[] {
  const at = (x: Scalar): number => approximate(x, point);
  const length = at(curve.length);
  const inOrder = (places: readonly number[]): number[] =>
    [0, length, ...places.filter((x) => x > 0 && x < length)]
      .sort((a, b) => a - b)
      .filter((x, k, all) => k === 0 || x - all[k - 1] > 1e-9 * length);
  const { brackets } = curve;
  const origins = brackets.map((t) => (t.isBracket ? at(t.origin) : 0));
  const own = inOrder(origins);
  const [start, end] = within ? [at(within.from), at(within.to)] : [0, length];
  const posts = inOrder([...origins, ...breaks.map(at), start, end]);
  let peak: number | undefined;
  const size = (): number =>
    (peak ??= Math.max(...scenes.map((scene) => Math.abs(approximate(scene.truth, scene.point)))));
  const scenes: Scene[] = posts.slice(1).flatMap((to, k) => {
    const middle = (posts[k] + to) / 2;
    if (middle < start || middle > end) return [];
    const truth = pieceOf(
      curve,
      origins.map((x) => x < middle),
    );
    return PROBES.map((t) => {
      const here = new Map([...point, ['x', fromNumber(posts[k] + t * (to - posts[k]), 12)]]);
      return { point: here, truth, part: own.findLastIndex((x) => x < middle), size };
    });
  });
  return scenes.map((scene, k) => ({ ...scene, before: scenes[k - PROBES.length] }));
}

/** Enough scenes to visit every segment and case, including any that an answer's own `breaks` make. */
export function scenesOf({ order }: Ground, result: Result, breaks: readonly Scalar[]): Scene[] {
  // Where every position is a fixed share of the length, the segments are the same for any values.
  const hasOneOrder =
    result.kind === 'curve' &&
    !result.within &&
    [...result.curve.brackets.map((t) => t.origin), ...breaks].every(
      (x) => x.over(result.curve.length).isConstant,
    );
  const points = order
    .points()
    .slice(0, result.kind === 'cases' ? POINTS_FOR_CASES : hasOneOrder ? 2 : MOST_POINTS);
  return points.flatMap((point) => {
    if (result.kind === 'curve') return curveScenes(result, point, breaks);
    const part =
      result.kind === 'cases'
        ? result.cases.findIndex(({ tests }) =>
            tests.every(({ margin, passes }) => approximate(margin, point) >= 0 === passes),
          )
        : 0;
    const number = result.kind === 'implicit' ? result.at(point) : 0;
    if (Number.isNaN(number)) return [];
    const truth =
      result.kind === 'implicit'
        ? fromNumber(number)
        : (result.kind === 'cases' ? result.cases[part] : result).value;
    return [{ point, truth, part, size: () => Math.abs(approximate(truth, point)) }];
  });
}

/** The point with each value nudged, so that a formula cannot agree by a coincidence of the given numbers. */
export function nudged(point: Point): Point {
  return new Map(
    [...point].map(([name, value], k) => [
      name,
      value.times(Scalar.integer(1003 + 7 * ((k * 5) % 11)).over(1000)),
    ]),
  );
}
