import { attempt } from './budget';
import * as poly from './polynomial';
import type { Monomial, Polynomial } from './polynomial';
import { hasRoot, Scalar } from './scalar';

// A Scalar keeps square roots above the line, multiplied out. These find the forms that a textbook would print.

const LARGEST_TO_INVERT = 60;
const INVERTING_WORK = 200_000;

/** free + bound·root, where the root is that of a sum, such as √(L² + h²). */
export interface Surd {
  readonly root: Scalar;
  readonly radicand: Polynomial;
  readonly free: Polynomial;
  readonly bound: Polynomial;
}

export function outerSurd(a: Polynomial): Surd | undefined {
  if (!hasRoot(a) || a.atom.kind !== 'root' || poly.termCount(a.atom.radicand) < 2)
    return undefined;
  const root = Scalar.atom(a.atom);
  const [free, bound] = a.coefficients;
  return root.isConstant ? undefined : { root, radicand: a.atom.radicand, free, bound };
}

/** a = rest·factor^count, for a factor that is not a number. */
export function divideOut(a: Polynomial, factor: Polynomial): { count: number; rest: Polynomial } {
  const quotient = typeof a === 'bigint' ? undefined : poly.tryDivide(a, factor);
  if (quotient === undefined) return { count: 0, rest: a };
  const { count, rest } = divideOut(quotient, factor);
  return { count: count + 1, rest };
}

/** The inverse, where clearing a root from below the line has made the value the longer of the two. */
export function simplerInverse(value: Scalar): Scalar | undefined {
  if (!outerSurd(value.top)?.free || poly.termCount(value.bottom) < 2) return undefined;
  const size = ({ top, bottom }: Scalar): number => poly.termCount(top) + poly.termCount(bottom);
  if (size(value) > LARGEST_TO_INVERT) return undefined;
  const inverse = attempt(INVERTING_WORK, () => value.inverse());
  return inverse && size(inverse) < size(value) ? inverse : undefined;
}

/** The terms of a sum in their order, with all that hold its root joined in the place of the first. */
export function splitBySurd(
  sum: Polynomial,
  terms: readonly Monomial[],
): readonly (Monomial | Scalar)[] {
  const surd = outerSurd(sum);
  if (!surd?.free || poly.termCount(surd.bound) < 2) return terms;
  const isBound = ({ powers }: Monomial): boolean =>
    powers.some(([atom]) => Scalar.atom(atom).equals(surd.root));
  const first = terms.find(isBound);
  return terms.flatMap((term): (Monomial | Scalar)[] =>
    term === first ? [Scalar.of(surd.bound).times(surd.root)] : isBound(term) ? [] : [term],
  );
}
