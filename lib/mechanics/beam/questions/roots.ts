import { attempt } from '../../../algebra/budget';
import { substitute, substituteOne } from '../../../algebra/functions';
import { approximate, Decimal, fromNumber, type Point, precise } from '../../../algebra/numeric';
import { termCount } from '../../../algebra/polynomial';
import { approximation, numericRoots, solveFor } from '../../../algebra/roots';
import { Scalar } from '../../../algebra/scalar';
import * as series from '../../../algebra/series';
import type { Order } from '../../../problem/order';
import type { Piece } from '../curve';
import type { Exact } from '../../answer';

interface Attempt {
  readonly roots: readonly Exact[];
  /** False when some factor could not be solved. */
  readonly isComplete: boolean;
}

/** Past this many terms, a formula for a root would fill a page. Given values are preferred from half as many. */
const MOST_TERMS = 60;
export const ROOT_WORK = 2_000_000;

/** Sines and powers of π among the coefficients do the same. */
export function isUnwieldy(equation: Scalar): boolean {
  const terms = termCount(equation.top);
  return (
    terms > MOST_TERMS ||
    !equation.isExact ||
    (terms > 6 && equation.atoms.some(({ kind }) => kind !== 'symbol' && kind !== 'root'))
  );
}

/** Ever less general ways to solve expression = 0: closed forms, decimals times a scale, then both for the given values. */
function* attempts(expression: Scalar, name: string, order: Order): Generator<Attempt> {
  const hasGiven = [...expression.symbols].some((symbol) => order.given.has(symbol));
  for (const restsOnGiven of hasGiven ? [false, true] : [false]) {
    const equation = restsOnGiven ? substitute(expression, order.given) : expression;
    const decimals = isUnwieldy(equation) ? numericRoots(equation.numerator, name) : undefined;
    if (decimals)
      yield { roots: decimals.map((value) => ({ value, restsOnGiven })), isComplete: true };
    const isLong = isUnwieldy(equation) || termCount(equation.top) > MOST_TERMS / 2;
    if (decimals || (isLong && hasGiven && !restsOnGiven)) continue;
    const factors = equation.isZero
      ? []
      : attempt(ROOT_WORK, () => solveFor(equation, name, order.sign));
    if (!factors) continue;
    const outcome = (solved: (readonly Scalar[] | undefined)[]): Attempt => ({
      roots: solved.flatMap((roots) => roots ?? []).map((value) => ({ value, restsOnGiven })),
      isComplete: solved.every(Boolean),
    });
    yield outcome(factors.map(({ roots }) => roots));
    if (factors.every(({ roots }) => roots)) continue;
    yield outcome(factors.map(({ factor, roots }) => roots ?? numericRoots(factor, name)));
  }
}

/** Every root, some perhaps not real, or undefined if they cannot all be found. */
export function allRoots(
  expression: Scalar,
  name: string,
  order: Order,
): readonly Exact[] | undefined {
  for (const { roots, isComplete } of attempts(expression, name, order)) {
    // A general formula can divide by something that the given values make zero.
    const isSound = roots.every(
      ({ value }) => approximate({ top: value.bottom, bottom: 1n }, order.typical()) !== 0,
    );
    if (isComplete && isSound) return roots;
  }
  return undefined;
}

const SAME_PLACE = 1e-7;
const LARGEST_DENOMINATOR = 60;

/** Gives an exact form to the zeros of one piece that have been found in numbers. */
export class Zeros {
  private readonly tried: Attempt[] = [];
  private untried?: Generator<Attempt>;
  private readonly refined = new Map<string, Exact | undefined>();

  constructor(
    private readonly piece: Piece,
    private readonly order: Order,
  ) {}

  near(x: number, point: Point): Exact | undefined {
    const { terms, from, to, frame } = this.piece;
    if (terms.some((t) => t.wave)) return this.ofWave(x, point);
    const origin = frame?.origin ?? Scalar.ZERO;
    const tolerance = SAME_PLACE * approximate(to.minus(from), point);
    const local = x - approximate(origin, point);
    this.untried ??= attempts(series.valueAt(terms, origin.plus(series.X)), 'x', this.order);
    for (let k = 0; ; k++) {
      this.tried[k] ??= this.untried.next().value;
      if (!this.tried[k]) return undefined;
      const [nearest] = this.tried[k].roots
        .map((root) => ({ root, miss: Math.abs(approximate(root.value, point) - local) }))
        // A repeated root is found in floating point only roughly.
        .filter(({ miss }) => miss < tolerance * (this.tried[k].isComplete ? 1000 : 1))
        .sort((a, b) => a.miss - b.miss);
      if (nearest) return { ...nearest.root, value: nearest.root.value.plus(origin) };
    }
  }

  /** A simple fraction of the way along if that is exactly a zero, else the fraction to many digits. */
  private ofWave(x: number, point: Point): Exact | undefined {
    const { terms, from, to } = this.piece;
    const length = to.minus(from);
    const fraction = (x - approximate(from, point)) / approximate(length, point);
    const key = fraction.toFixed(7);
    if (this.refined.has(key)) return this.refined.get(key);
    // Once the place is seen to move with the symbols, it has no formula.
    if (this.refined.size > 2 * LARGEST_DENOMINATOR) return undefined;
    const along = (t: Scalar): Scalar => from.plus(length.times(t));
    let bottom = 2;
    while (
      bottom <= LARGEST_DENOMINATOR &&
      Math.abs(fraction * bottom - Math.round(fraction * bottom)) > SAME_PLACE
    )
      bottom++;
    const simple = along(Scalar.integer(Math.round(fraction * bottom)).over(bottom));
    const residue = series.valueAt(terms, simple);
    const found =
      approximate(residue, point) === 0
        ? { value: simple, restsOnGiven: !residue.isZero && this.order.given.size > 0 }
        : this.refine(fraction, along, point);
    this.refined.set(key, found);
    return found;
  }

  private refine(start: number, along: (t: Scalar) => Scalar, point: Point): Exact | undefined {
    const { terms } = this.piece;
    const [f, slope] = [terms, series.differentiate(terms)].map((g) =>
      series.valueAt(g, along(series.X)),
    );
    const at = (value: Scalar, t: Decimal, where: Point): Decimal =>
      precise(value, new Map([...where, ['x', Scalar.decimal(t.toFixed(60))]]));
    const points = this.order.points();
    const moves = points.slice(0, 8).some((other) => {
      const [here, beside] = [start, start + 0.01].map((t) =>
        approximate(f, new Map([...other, ['x', fromNumber(t)]])),
      );
      return Math.abs(here) > 1e-6 * Math.abs(beside);
    });
    if (moves) return undefined;
    const length = precise(along(Scalar.ONE).minus(along(Scalar.ZERO)), point);
    let t = new Decimal(start);
    for (let k = 0; k < 3; k++) t = t.minus(at(f, t, point).div(at(slope, t, point).times(length)));
    if (!t.isFinite()) return undefined;
    return {
      value: along(approximation(Scalar.decimal(t.toFixed(60)))),
      restsOnGiven: this.order.given.size > 0,
    };
  }
}

/** The value of a piece at one of its zeros, which may rest on the given values. */
export function valueAtRoot(terms: series.Series, root: Exact, order: Order): Scalar {
  if (!root.restsOnGiven) return series.valueAt(terms, root.value);
  const specific = series.valueAt(series.substituteIn(terms, order.given), series.X);
  return substituteOne(specific, 'x', substitute(root.value, order.given));
}
