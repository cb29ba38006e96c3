import { spend } from './budget';
import { abs, bitLength, integerRoot, signOfInteger, weight } from './integers';

/** Coefficients run from the constant term up. */
type IntegerPolynomial = readonly bigint[];

function signAt(coefficients: IntegerPolynomial, x: bigint): number {
  spend(coefficients.length * weight(x));
  return signOfInteger(coefficients.reduceRight((sum, c) => sum * x + c, 0n));
}

/** Sorted integers, such that every real root is one of them or lies between two that differ by one. */
function fences(coefficients: IntegerPolynomial, bound: bigint): bigint[] {
  if (coefficients.length < 2) return [-bound, bound];
  const slope = coefficients.slice(1).map((c, k) => c * BigInt(k + 1));
  const turning = fences(slope, bound);
  const found = new Set(turning);
  for (let k = 1; k < turning.length; k++) {
    let [low, high] = [turning[k - 1], turning[k]];
    const lowSign = signAt(coefficients, low);
    if (lowSign * signAt(coefficients, high) >= 0) continue;
    while (high - low > 1n) {
      const middle = (low + high) >> 1n;
      if (signAt(coefficients, middle) === lowSign) low = middle;
      else high = middle;
    }
    found.add(low).add(high);
  }
  return [...found].sort((a, b) => (a < b ? -1 : 1));
}

/** The polynomial whose roots are `scale` times as large, and the fences around them. */
function scaledFences(
  coefficients: IntegerPolynomial,
  scale: bigint,
): { scaled: IntegerPolynomial; posts: bigint[] } {
  const degree = coefficients.length - 1;
  const scaled = coefficients.map((c, k) => c * scale ** BigInt(degree - k));
  const leadBits = bitLength(scaled[degree]) - 4;
  // Fujiwara's bound on the size of a root.
  const bits = scaled.slice(0, -1).map((c, k) => (bitLength(c) - leadBits) / (degree - k));
  const bound = 4n << BigInt(Math.ceil(Math.max(0, ...bits)));
  return { scaled, posts: fences(scaled, bound) };
}

/** Every rational root, as numerator and denominator, not reduced. */
export function rationalRoots(coefficients: IntegerPolynomial): [bigint, bigint][] {
  if (coefficients.length === 3) {
    const [c, b, a] = coefficients;
    const discriminant = b * b - 4n * a * c;
    const root = discriminant < 0n ? 0n : integerRoot(discriminant, 2n);
    if (root * root !== discriminant) return [];
    return [...new Set([root, -root])].map((r) => [r - b, 2n * a]);
  }
  const scale = abs(coefficients[coefficients.length - 1]);
  const { scaled, posts } = scaledFences(coefficients, scale);
  return posts.filter((y) => signAt(scaled, y) === 0).map((y) => [y, scale]);
}

/** The simple real roots in order, each as a numerator over `scale`, and at most 1/scale too small. */
export function isolateRealRoots(coefficients: IntegerPolynomial, scale: bigint): bigint[] {
  const { scaled, posts } = scaledFences(coefficients, scale);
  const signs = posts.map((y) => signAt(scaled, y));
  return posts.filter((_, k) => signs[k] === 0 || signs[k] * signs[k + 1] < 0);
}

export function hornerValue(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** Narrows a change of sign of `f` down to the precision of a double. */
export function bisect(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  const lowIsNegative = f(low) < 0;
  for (let k = 0; k < 54; k++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === lowIsNegative) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Where a polynomial changes sign strictly between `from` and `to`, in floating point. */
export function signChanges(coefficients: readonly number[], from: number, to: number): number[] {
  if (coefficients.length < 2) return [];
  spend(coefficients.length * 4);
  const slope = coefficients.slice(1).map((c, k) => c * (k + 1));
  const posts = [from, ...signChanges(slope, from, to), to];
  const f = (x: number): number => hornerValue(coefficients, x);
  return posts
    .slice(1)
    .flatMap((high, k) =>
      Math.sign(f(posts[k])) * Math.sign(f(high)) < 0 ? [bisect(f, posts[k], high)] : [],
    );
}
