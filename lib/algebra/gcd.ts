import type { Atom } from './atom';
import { spend } from './budget';
import { gcdByEvaluation } from './gcd-by-evaluation';
import { integerGcd } from './integers';
import {
  atomPower,
  atomsOf,
  coefficientsIn,
  compareOuter,
  divideExactly,
  fromCoefficients,
  leadingInteger,
  multiply,
  negate,
  type Nested,
  type Polynomial,
  subtract,
  tryDivide,
} from './polynomial';

/** The greatest common divisor, with a positive leading integer. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  if (a === 1n || b === 1n) return 1n;
  if (a === 0n) return positive(b);
  if (b === 0n) return positive(a);
  if (typeof a === 'bigint' && typeof b === 'bigint') return integerGcd(a, b);
  const order = compareOuter(a, b);
  if (order > 0) return gcdOfAll((a as Nested).coefficients, b);
  if (order < 0) return gcdOfAll((b as Nested).coefficients, a);
  return gcdOfPowers(a as Nested, b as Nested) ?? gcdInSharedAtoms(a, b);
}

export function gcdOfAll(list: readonly Polynomial[], start: Polynomial = 0n): Polynomial {
  spend(1);
  let result = start;
  for (const item of list) {
    result = gcd(item, result);
    if (result === 1n) break;
  }
  return result;
}

function positive(a: Polynomial): Polynomial {
  return leadingInteger(a) < 0n ? negate(a) : a;
}

/** The common case: one of the two holds a single power of the outer atom, as 48·E·I·L does. */
function gcdOfPowers(a: Nested, b: Nested): Polynomial | undefined {
  const lowA = lowestPower(a);
  const lowB = lowestPower(b);
  const single = lowA === a.coefficients.length - 1 ? a : b;
  if (single === b && lowB !== b.coefficients.length - 1) return undefined;
  const content = gcdOfAll((single === a ? b : a).coefficients, single.coefficients.at(-1));
  const power = Math.min(lowA, lowB);
  return power ? multiply(content, atomPower(a.atom, power)) : content;
}

function lowestPower({ coefficients }: Nested): number {
  let power = 0;
  while (coefficients[power] === 0n) power++;
  return power;
}

function gcdInSharedAtoms(a: Polynomial, b: Polynomial): Polynomial {
  const [inA, inB] = [atomsOf(a), atomsOf(b)];
  for (const [key, atom] of inA) if (!inB.has(key)) return gcdOfAll(coefficientsIn(a, atom), b);
  for (const [key, atom] of inB) if (!inA.has(key)) return gcdOfAll(coefficientsIn(b, atom), a);

  // The atom of least degree gives the shortest remainder sequence.
  const views = [...inA.values()].map((atom) => {
    const [short, long] = [coefficientsIn(a, atom), coefficientsIn(b, atom)].sort(
      (p, q) => p.length - q.length,
    );
    return { atom, short, long };
  });
  const { atom, short, long } = views.sort((p, q) => p.short.length - q.short.length)[0];
  const degree = degreeBound(long, short);
  const quick = degree ? gcdByEvaluation(a, b) : undefined;
  if (quick !== undefined) return positive(quick);
  const content = gcdOfAll(long, gcdOfAll(short));
  if (degree === 0) return content;
  return positive(multiply(content, primitiveGcd(long, short, atom, degree)));
}

function primitivePart(coefficients: readonly Polynomial[]): Polynomial[] {
  const content = gcdOfAll(coefficients);
  return coefficients.map((c) => divideExactly(c, content));
}

function primitiveGcd(
  long: readonly Polynomial[],
  short: readonly Polynomial[],
  atom: Atom,
  degree: number,
): Polynomial {
  let [a, b] = [long, primitivePart(short)];
  for (;;) {
    const candidate = fromCoefficients(b, atom);
    if (b.length - 1 <= degree && tryDivide(fromCoefficients(a, atom), candidate)) return candidate;
    const rest = pseudoRemainder(a, b);
    if (rest.length <= 1) return rest.length ? 1n : candidate;
    [a, b] = [b, primitivePart(rest)];
  }
}

function pseudoRemainder(a: readonly Polynomial[], b: readonly Polynomial[]): Polynomial[] {
  let rest = [...a];
  const lead = b[b.length - 1];
  while (rest.length >= b.length) {
    const [top, shift] = [rest[rest.length - 1], rest.length - b.length];
    rest = rest.map((c, k) => subtract(multiply(c, lead), multiply(top, b[k - shift] ?? 0n)));
    while (rest.at(-1) === 0n) rest.pop();
  }
  return rest;
}

/** Below 2²⁶, so that a product of two residues is exact in a double. */
const PRIME = 67108859;
const BIG_PRIME = BigInt(PRIME);

function residue(a: Polynomial): number {
  spend(1);
  if (typeof a === 'bigint') return (Number(a % BIG_PRIME) + PRIME) % PRIME;
  let value = 12345;
  for (const letter of a.atom.key) value = (value * value + letter.charCodeAt(0)) % PRIME;
  value = (value * value) % PRIME;
  return a.coefficients.reduceRight<number>((sum, c) => (sum * value + residue(c)) % PRIME, 0);
}

/** An upper bound on the gcd's degree, from one modular image. Most pairs are proved coprime here. */
function degreeBound(long: readonly Polynomial[], short: readonly Polynomial[]): number {
  let [a, b] = [long.map(residue), short.map(residue)];
  if (a.at(-1) === 0 || b.at(-1) === 0) return short.length - 1;
  while (b.length > 0) {
    while (a.length >= b.length) {
      const [divisor, top, shift] = [b, a[a.length - 1], a.length - b.length];
      const lead = divisor[divisor.length - 1];
      a = a.map((c, k) => (c * lead + (PRIME - top) * (divisor[k - shift] ?? 0)) % PRIME);
      while (a.at(-1) === 0) a.pop();
    }
    [a, b] = [b, a];
  }
  return a.length - 1;
}
