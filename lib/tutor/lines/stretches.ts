import { approximate, type Point } from '../../algebra/numeric';
import type { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import type { Stretch } from '../../problem/model';

// A student's brackets may open anywhere, so places are ordered here by their numbers, and never by proof.

const NEARLY = 1 + 1e-9;

/** The terms that count just to the right of x, or just to its left. */
export function openAt(terms: Series, x: number, point: Point, isLeft = false): Term[] {
  const isPast = (origin: number): boolean => (isLeft ? origin * NEARLY < x : origin <= x * NEARLY);
  return terms.filter(
    (t) => t.power >= 0 && (!t.isBracket || isPast(approximate(t.origin, point))),
  );
}

/** The same function from x on, and zero before it. */
function startingAt(terms: Series, x: Scalar, point: Point): Term[] {
  const place = approximate(x, point);
  const later = terms.filter((t) => t.isBracket && approximate(t.origin, point) > place * NEARLY);
  return [
    ...series.asBrackets(series.expandAbout(openAt(terms, place, point), x), !x.isZero),
    ...later,
  ];
}

/** `old`, with `own` in its place along a stretch. */
export function patched(
  old: Series,
  own: Series,
  { from, to }: Stretch,
  length: Scalar,
  point: Point,
): Series {
  if (from.isZero && to.equals(length)) return own;
  const change = [...own, ...series.scale(old, -1)];
  const beyond = to.equals(length) ? [] : series.scale(startingAt(change, to, point), -1);
  return series.collect([...old, ...startingAt(change, from, point), ...beyond]);
}

/** The stretch, cut wherever one of the brackets opens. */
export function cutAtBrackets(
  terms: Series,
  { from, to }: Stretch,
  point: Point,
): [number, number][] {
  const [low, high] = [from, to].map((x) => approximate(x, point));
  const inside = terms
    .filter((t) => t.isBracket)
    .map((t) => approximate(t.origin, point))
    .filter((x) => x > low && x < high);
  const posts = [low, ...inside.sort((a, b) => a - b), high];
  return posts
    .slice(1)
    .map((end, k): [number, number] => [posts[k], end])
    .filter(([start, end]) => end > start * NEARLY);
}
