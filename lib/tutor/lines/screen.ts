// A wrong line is tried against dozens of slips. Doubles rule most of them out, which spares the exact algebra.

import { approximate, fromNumber, type Point } from '../../algebra/numeric';
import { Scalar } from '../../algebra/scalar';
import type { Series, Term } from '../../algebra/series';
import type { Stretch } from '../../problem/model';
import { MARKING } from '../compare';
import { type RoughSeries, valueAt } from '../rough/terms';
import { inNumbers, linearIn, type Link, residualOf } from './balance';

/** Far from any tidy position, where a bracket might open. */
const PLACES = [0.0531, 0.2137, 0.3779, 0.5413, 0.7069, 0.8561, 0.9673];
/** Much wider than the exact comparison allows, so that nothing it would accept is ruled out. */
const [EXACTLY, ROUNDED] = [1e-6, 0.1];

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, value, k) => total + value * b[k], 0);

/** What is left of `values` when as much as can be is put down to these perpendicular shapes. */
function unexplained(values: readonly number[], shapes: readonly number[][]): number[] {
  return shapes.reduce(
    (rest, shape) => {
      const share = dot(rest, shape) / dot(shape, shape) || 0;
      return rest.map((value, k) => value - share * shape[k]);
    },
    [...values],
  );
}

/** Compares functions along a stretch, at one value of the problem's symbols. */
export class Screen {
  private readonly places: readonly number[];

  constructor(
    { from, to }: Stretch,
    private readonly point: Point,
  ) {
    const [low, high] = [from, to].map((x) => approximate(x, point));
    this.places = PLACES.map((share) => low + share * (high - low));
  }

  /** The point, with a number for each of these unknowns. */
  knowing(unknowns: ReadonlyMap<string, Scalar>): Point {
    const point = new Map(this.point);
    for (const [name, value] of unknowns) {
      const number = this.covers(value, this.point) ? approximate(value, this.point) : NaN;
      if (Number.isFinite(number)) point.set(name, fromNumber(number));
    }
    return point;
  }

  /** NaN where a symbol has no value. `size` bounds what rounding each number could change. */
  sample(terms: Series, point: Point): { values: number[]; size: number } {
    const isKnown = (t: Term): boolean =>
      [t.coefficient, t.origin, ...(t.wave ? [t.wave.rate, t.wave.phase] : [])].every((value) =>
        this.covers(value, point),
      );
    const values = this.places.map(() => 0);
    if (!terms.every(isKnown)) return { values, size: NaN };
    const far = this.places[this.places.length - 1];
    let size = 0;
    for (const t of terms.filter(({ power }) => power >= 0)) {
      const at = inNumbers(t, point);
      const origin = approximate(t.origin, point);
      this.places.forEach((x, k) => {
        if (!t.isBracket || origin <= x) values[k] += at(x);
      });
      const reach = t.wave ? 1 : (far + Math.abs(origin)) ** t.power;
      size += Math.abs(approximate(t.coefficient, point)) * reach;
    }
    return { values, size };
  }

  /** The same for a function that is in doubles already. */
  sampleRough(terms: RoughSeries): ReturnType<Screen['sample']> {
    const far = this.places[this.places.length - 1];
    return {
      values: this.places.map((x) => valueAt(terms, x, 'right')),
      size: terms.reduce((sum, t) => sum + Math.abs(t.size) * (far + t.origin) ** t.power, 0),
    };
  }

  /** A test that fails only for a sample which no choice of the `free` constants would make `form` match. */
  testFor(
    form: Series,
    point: Point,
    free: readonly string[],
    isRounded: boolean,
  ): (other: ReturnType<Screen['sample']>) => boolean {
    const withOnly = (chosen?: string): Point =>
      new Map([
        ...point,
        ...free.map((name) => [name, name === chosen ? Scalar.ONE : Scalar.ZERO] as const),
      ]);
    const own = this.sample(form, withOnly());
    const shapes: number[][] = [];
    for (const name of free) {
      const holding = form.filter(({ coefficient }) => coefficient.symbols.has(name));
      const [on, off] = [name, undefined].map((one) => this.sample(holding, withOnly(one)).values);
      shapes.push(
        unexplained(
          on.map((value, k) => value - off[k]),
          shapes,
        ),
      );
    }
    return ({ values, size }) => {
      const allowed = (isRounded ? ROUNDED : EXACTLY) * (size + own.size);
      const gaps = values.map((value, k) => value - own.values[k]);
      return !unexplained(gaps, shapes).some((gap) => Math.abs(gap) > allowed);
    };
  }

  private covers(value: Scalar, point: Point): boolean {
    for (const name of value.symbols) if (!point.has(name)) return false;
    return true;
  }
}

/** A test that fails only for values of the unknowns with which an equation cannot hold. */
export function balanceTest(
  link: Link,
  unknowns: ReadonlySet<string>,
  point: Point,
): (values: ReadonlyMap<string, number>) => boolean {
  const parts = residualOf(link).flatMap(({ coefficient }) => {
    const { constant, coefficients } = linearIn(coefficient, unknowns);
    return [[undefined, constant] as const, ...coefficients].map(([name, factor]) => ({
      name,
      factor: approximate(factor, point),
    }));
  });
  return (values) => {
    const sizes = parts.map(({ name, factor }) => factor * (name ? (values.get(name) ?? NaN) : 1));
    const share = link.isRounded ? MARKING.tolerance + EXACTLY : EXACTLY;
    const allowed = share * sizes.reduce((sum, size) => sum + Math.abs(size), 0);
    return !(Math.abs(sizes.reduce((sum, size) => sum + size, 0)) > allowed);
  };
}
