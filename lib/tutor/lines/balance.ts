import { Elimination, Linear } from '../../algebra/linear';
import { approximate, type Point } from '../../algebra/numeric';
import { isPolynomialIn } from '../../algebra/roots';
import { Scalar } from '../../algebra/scalar';
import * as series from '../../algebra/series';
import type { Series, Term } from '../../algebra/series';
import { FlexureError } from '../../errors';
import type { Stretch } from '../../problem/model';
import { MARKING } from '../compare';
import { cutAtBrackets, openAt } from './stretches';

/** Two sides, term by term, that are said to be equal along a stretch. */
export interface Link {
  readonly left: Series;
  readonly right: Series;
  readonly within: Stretch;
  /** True when a side has decimals, which are right within 1%. */
  readonly isRounded: boolean;
  /** True for a load, whose point forces and couples count too. */
  readonly hasImpulses?: boolean;
}

export type Agreement = 'exact' | 'rounded' | undefined;

const NOISE = 1e-9;
const PROBES = [0.07, 0.23, 0.41, 0.58, 0.76, 0.94];
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const largest = (values: readonly number[]): number => Math.max(0, ...values.map(Math.abs));

export function residualOf({ left, right }: Pick<Link, 'left' | 'right'>): Term[] {
  return [...left, ...series.scale(right, -1)];
}

/** A term as a function of x. */
export function inNumbers(
  { wave, direction, origin, power, coefficient }: Term,
  point: Point,
): (x: number) => number {
  const of = (value: Scalar): number => approximate(value, point);
  const [size, start] = [of(coefficient), of(wave ? wave.phase : origin)];
  const rate = wave ? of(wave.rate) : 0;
  return (x) =>
    size * (wave ? Math[wave.name](rate * x + start) : (direction * (x - start)) ** power);
}

/** What each term adds to each power of x. Rounding leaves each power's total small beside its parts. */
function cancelsByPower(terms: Series, point: Point): boolean {
  if (terms.some((t) => t.wave)) return false;
  const parts: number[][] = [];
  for (const t of terms) {
    const [front, origin] = [t.coefficient, t.origin].map((value) => approximate(value, point));
    for (let k = 0, binomial = 1; k <= t.power; binomial = (binomial * (t.power - k)) / ++k)
      (parts[k] ??= []).push(
        front * t.direction ** t.power * binomial * (-origin) ** (t.power - k),
      );
  }
  return parts.every((row) => Math.abs(sum(row)) <= MARKING.tolerance * largest(row) * (1 + NOISE));
}

/** What acts at an end may be written in the load or left to the conditions there. */
function impulsesCancel(link: Link, point: Point, tolerance: number): boolean {
  const length = approximate(link.within.to, point);
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= tolerance * length;
  const impulses = residualOf(link)
    .filter(({ power }) => power < 0)
    .map((t) => ({
      power: t.power,
      at: approximate(t.origin, point),
      size: approximate(t.coefficient, point),
    }))
    .filter(({ at }) => !near(at, 0) && !near(at, length));
  return impulses.every(({ power, at }) => {
    const sizes = impulses
      .filter((other) => other.power === power && near(other.at, at))
      .map(({ size }) => size);
    return Math.abs(sum(sizes)) <= tolerance * largest(sizes);
  });
}

function agreementAt(link: Link, point: Point): Agreement {
  const residual = residualOf(link);
  const cuts = cutAtBrackets(residual, link.within, point).map(([from, to]) => {
    const open = openAt(residual, (from + to) / 2, point);
    const [parts, left] = [open, openAt(link.left, (from + to) / 2, point)].map((terms) =>
      terms.map((t) => inNumbers(t, point)),
    );
    const rows = PROBES.map((t) => from + t * (to - from)).map((x) => ({
      parts: parts.map((term) => term(x)),
      side: sum(left.map((term) => term(x))),
    }));
    return { open, rows, width: to - from };
  });
  const rows = cuts.flatMap((cut) => cut.rows);
  const impulses = (tolerance: number): boolean =>
    !link.hasImpulses || impulsesCancel(link, point, tolerance);
  if (rows.every(({ parts }) => Math.abs(sum(parts)) <= NOISE * largest(parts)) && impulses(NOISE))
    return 'exact';
  if (!link.isRounded || !impulses(MARKING.tolerance)) return undefined;
  const allowed = MARKING.tolerance * largest(rows.map(({ side }) => side));
  const whole = sum(cuts.map(({ width }) => width));
  // A rounded position opens its bracket a little early or late.
  const isClose = cuts.every(
    (cut) =>
      cut.width < (MARKING.tolerance * whole) / 2 ||
      cancelsByPower(cut.open, point) ||
      cut.rows.every(({ parts }) => Math.abs(sum(parts)) <= allowed),
  );
  return isClose ? 'rounded' : undefined;
}

/** How well the sides agree, at each of these values of the problem's symbols. */
export function agreementOf(link: Link, points: readonly Point[]): Agreement {
  for (const { coefficient, origin } of [...link.left, ...link.right])
    for (const name of [...coefficient.symbols, ...origin.symbols])
      if (!points[0].has(name)) return undefined;
  let agreement: Agreement = 'exact';
  for (const point of points) {
    const found = agreementAt(link, point);
    if (!found) return undefined;
    if (found === 'rounded') agreement = found;
  }
  return agreement;
}

export function vanishesAt(terms: Series, x: number, point: Point, isRounded: boolean): boolean {
  const parts = openAt(terms, x, point).map((t) => inNumbers(t, point)(x));
  return Math.abs(sum(parts)) <= (isRounded ? MARKING.tolerance : NOISE) * largest(parts);
}

export function linearIn(value: Scalar, unknowns: ReadonlySet<string>): Linear {
  const isPlain = (name: string): boolean => {
    const [, factor, more] = isPolynomialIn(value, name) ? value.coefficientsOf(name) : [];
    return !!factor && !more && ![...factor.symbols].some((other) => unknowns.has(other));
  };
  if ([...value.symbols].every((name) => !unknowns.has(name) || isPlain(name)))
    return Linear.of(value, unknowns);
  throw new FlexureError('invalid', 'Keep each unknown out of powers, roots and divisors.');
}

/** The values that a line's new constants must have if it is to hold, from the lowest power of x up. */
export function fitConstants(
  link: Link,
  constants: ReadonlySet<string>,
  point: Point,
): Map<string, Scalar> {
  const system = new Elimination();
  const residual = residualOf(link);
  for (const [from, to] of constants.size ? cutAtBrackets(residual, link.within, point) : []) {
    if (system.found.size === constants.size) break;
    const piece = series.expandAbout(openAt(residual, (from + to) / 2, point), Scalar.ZERO);
    for (const { coefficient } of piece) system.add(linearIn(coefficient, constants));
  }
  return new Map(
    [...constants].map((name) => [name, system.found.get(name)?.constant ?? Scalar.ZERO]),
  );
}
