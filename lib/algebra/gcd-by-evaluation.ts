import { abs, bitLength, integerGcd } from './integers';
import * as poly from './polynomial';
import type { Nested, Polynomial } from './polynomial';

/** Past this, the integers cost more than a remainder sequence is likely to. */
const MOST_BITS = 40_000;

function foldIntegers(
  a: Polynomial,
  fold: (total: bigint, n: bigint) => bigint,
  start = 0n,
): bigint {
  return typeof a === 'bigint'
    ? fold(start, a)
    : a.coefficients.reduce<bigint>((total, c) => foldIntegers(c, fold, total), start);
}

function mapIntegers(a: Polynomial, change: (n: bigint) => bigint): Polynomial {
  return typeof a === 'bigint'
    ? change(a)
    : poly.nest(
        a.atom,
        a.coefficients.map((c) => mapIntegers(c, change)),
      );
}

const contentOf = (a: Polynomial): bigint => foldIntegers(a, integerGcd);
const heightOf = (a: Polynomial): bigint =>
  foldIntegers(a, (most, n) => (abs(n) > most ? abs(n) : most));

/** The digits of `value` in a large base, taken between −base/2 and base/2. */
function digitsOf(value: Polynomial, base: bigint): Polynomial[] {
  const digits: Polynomial[] = [];
  for (let rest = value; rest !== 0n;) {
    const digit = mapIntegers(rest, (n) => ((((n + base / 2n) % base) + base) % base) - base / 2n);
    digits.push(digit);
    rest = poly.divideExactly(poly.subtract(rest, digit), base);
  }
  return digits;
}

/**
 * The heuristic of Char, Geddes and Gonnet: put a large integer in for an atom, take the gcd of what is
 * left, and read the coefficients back as its digits. A result that divides both is the gcd, up to sign.
 */
export function gcdByEvaluation(first: Polynomial, second: Polynomial): Polynomial | undefined {
  const contents = [first, second].map(contentOf);
  const content = integerGcd(contents[0], contents[1]);
  if (first === 0n || second === 0n) return undefined;
  if (typeof first === 'bigint' || typeof second === 'bigint') return content;
  const [a, b] = [first, second].map((p, k) => poly.divideExactly(p, contents[k]) as Nested);
  const { atom } = poly.compareOuter(a, b) > 0 ? a : b;
  const [heightA, heightB] = [a, b].map(heightOf);
  const columns = [a, b].map((p) => poly.coefficientsIn(p, atom));
  let base = 2n * (heightA < heightB ? heightA : heightB) + 29n;
  for (let tries = 0; tries < 4; tries++, base = (base * 73794n) / 27011n) {
    if (bitLength(base) * Math.max(...columns.map((column) => column.length)) > MOST_BITS) break;
    const [x, y] = columns.map((column) =>
      column.reduceRight<Polynomial>((sum, c) => poly.add(poly.multiply(sum, base), c), 0n),
    );
    if (x === 0n || y === 0n) continue;
    const image = gcdByEvaluation(x, y);
    if (image === undefined) break;
    const lifted = poly.nest(atom, digitsOf(image, base));
    const candidate = poly.divideExactly(lifted, contentOf(lifted));
    if ([a, b].every((p) => poly.tryDivide(p, candidate) !== undefined))
      return poly.multiply(candidate, content);
  }
  return undefined;
}
