import { approximate, type Point } from '../algebra/numeric';
import { keyOf } from '../algebra/polynomial';
import { Scalar } from '../algebra/scalar';
import { groupTerms } from '../algebra/typesetter';

/** Equality is exact. Where roots or sines hide it, it is tested to forty digits at these points. */
export function areEqual(a: Scalar, b: Scalar, points: readonly Point[]): boolean {
  if (a.equals(b)) return true;
  const difference = a.minus(b);
  if (difference.atoms.every(({ kind }) => kind === 'symbol')) return false;
  const real = points.filter((point) => !Number.isNaN(approximate(b, point)));
  return real.length > 0 && real.every((point) => approximate(difference, point) === 0);
}

function coefficientsOf(value: Scalar): Map<string, number> | undefined {
  if (!Scalar.of(value.bottom).isConstant) return undefined;
  const groups = groupTerms(value, (atom) => !Scalar.atom(atom).isConstant);
  return new Map(
    groups.map(({ shared, rest }) => [
      keyOf(shared),
      approximate({ top: rest, bottom: value.bottom }),
    ]),
  );
}

/** The same terms, each with its number within `tolerance`. */
export function haveCloseCoefficients(response: Scalar, truth: Scalar, tolerance: number): boolean {
  const denominator = Scalar.of(truth.bottom);
  const [mine, right] = [response, truth].map((value) => coefficientsOf(value.times(denominator)));
  if (!mine || !right || mine.size !== right.size) return false;
  return [...right].every(([key, size]) => isWithin(mine.get(key) ?? 0, size, tolerance));
}

/** Wide enough for any rounding that the full comparison allows: of a whole value, and of terms that partly cancel. */
export const [NEARLY, ROUGHLY] = [0.011, 0.06];

export function isWithin(
  value: number,
  truth: number,
  tolerance: number,
  size = Math.abs(truth),
): boolean {
  return Math.abs(value - truth) <= tolerance * size * (1 + 1e-12);
}
